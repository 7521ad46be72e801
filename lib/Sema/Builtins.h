// The built-in functions. Their names and types are here, and Elaborate/Calls.cpp has a case for
// each.
#pragma once

#include "Sema/Type.h"

#include <array>

namespace gamec::sema {

enum class Builtin : uint8_t { Abs, Count, Letter, Max, Min, Step };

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

/// The complaint about a call with the wrong number of arguments, if it has that.
std::optional<std::string> wrongCount(StringRef function, size_t fewest, size_t most, size_t given);

} // namespace gamec::sema
