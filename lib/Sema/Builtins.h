// The built-in functions. Their names and types are here, and Elaborate/Calls.cpp has a case for
// each.
#pragma once

#include "Sema/Type.h"

#include <array>

namespace gamec::sema {

enum class Builtin : uint8_t {
  Abs,
  Adjacency,
  Black,
  Blocking,
  Cells,
  Cliques,
  Complete,
  Count,
  Cycle,
  Cycles,
  Difference,
  Edges,
  Exists,
  Forall,
  Free,
  Graph,
  Grid,
  Incident,
  Intersection,
  Letter,
  Matchings,
  Max,
  Min,
  Neighbours,
  Other,
  Own,
  Pairs,
  Permutations,
  Petersen,
  Power,
  Product,
  Step,
  Subsets,
  Sum,
  Taken,
  Union,
  Vertices,
  White,
};

struct BuiltinInfo {
  static constexpr size_t unlimited = SIZE_MAX;

  Builtin id;
  StringRef name;
  size_t fewestArguments, mostArguments;
  /// The second serves for all that follow too.
  std::array<Type, 2> parameters;
  Type result;
};

ArrayRef<BuiltinInfo> builtins();
const BuiltinInfo *findBuiltin(StringRef name);
/// One that takes no argument is written as a name.
const BuiltinInfo *findBuiltinConstant(StringRef name);

} // namespace gamec::sema
