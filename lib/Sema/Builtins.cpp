#include "Sema/Builtins.h"

namespace gamec::sema {

ArrayRef<BuiltinInfo> builtins() {
  constexpr size_t many = BuiltinInfo::unlimited;
  constexpr Type number = Kind::Number;
  constexpr Type list = Kind::List;
  constexpr Type graph = Kind::Graph;
  constexpr Type numbers = Type::listOf(number);
  constexpr Type lists = Type::listOf(list);
  constexpr Type truths = Type::listOf(Kind::Truth);
  constexpr Type edges = Type::listOf(Kind::Tuple);
  constexpr Type sequences = Type::listOf(Kind::Tuple | list);
  constexpr Type vertex = number | Kind::String | Kind::Cell;
  constexpr Type region = cellLike | list;
  static constexpr BuiltinInfo table[] = {
      {Builtin::Abs, "abs", 1, 1, {number}, number},
      {Builtin::Max, "max", 1, many, {number | list, number | list}, number},
      {Builtin::Min, "min", 1, many, {number | list, number | list}, number},
      {Builtin::Sum, "sum", 1, 1, {numbers}, number},
      {Builtin::Letter, "letter", 1, 1, {number}, Kind::String},

      {Builtin::Count, "count", 1, 1, {list}, number},
      {Builtin::Exists, "exists", 1, 1, {truths}, Kind::Truth},
      {Builtin::Forall, "forall", 1, 1, {truths}, Kind::Truth},
      {Builtin::Union, "union", 1, many, {list, list}, list},
      {Builtin::Intersection, "intersection", 1, many, {list, list}, list},
      {Builtin::Difference, "difference", 2, many, {list, list}, list},
      {Builtin::Subsets, "subsets", 1, 2, {list, number}, lists},
      {Builtin::Permutations, "permutations", 1, 2, {list, number}, lists},
      {Builtin::Pairs, "pairs", 1, 1, {list}, sequences},
      {Builtin::Product, "product", 1, many, {list, list}, sequences},
      {Builtin::Power, "power", 2, 2, {list, number}, sequences},

      {Builtin::Cells, "cells", 0, 0, {}, Type::listOf(Kind::Cell)},
      {Builtin::Adjacency, "adjacency", 0, 0, {}, Kind::Relation},
      {Builtin::Step, "step", 1, many, {number, number}, Kind::Relation},
      {Builtin::Neighbours,
       "neighbours",
       2,
       2,
       {cellLike | list, relationLike | list | graph},
       Type::listOf(Kind::Cell | number)},
      {Builtin::Blocking, "blocking", 1, 1, {goalLike}, Kind::Goal},

      // `free (x, y)` has an argument for each coordinate.
      {Builtin::Free, "free", 1, many, {region, number}, Kind::Goal},
      {Builtin::Taken, "taken", 1, many, {region, number}, Kind::Goal},
      {Builtin::Own, "own", 1, many, {region, number}, Kind::Goal},
      {Builtin::Other, "other", 1, many, {region, number}, Kind::Goal},
      {Builtin::Black, "black", 1, 1, {region}, Kind::Goal},
      {Builtin::White, "white", 1, 1, {region}, Kind::Goal},

      {Builtin::Complete, "complete", 1, 1, {number}, graph},
      {Builtin::Cycle, "cycle", 1, 1, {number}, graph},
      {Builtin::Grid, "grid", 2, 2, {number, number}, graph},
      {Builtin::Petersen, "petersen", 0, 0, {}, graph},
      {Builtin::Graph, "graph", 2, 2, {numbers, edges}, graph},
      {Builtin::Vertices, "vertices", 1, 1, {graph}, numbers},
      {Builtin::Edges, "edges", 1, 1, {graph}, edges},
      {Builtin::Incident, "incident", 2, 2, {graph, vertex}, edges},
      {Builtin::Cycles, "cycles", 2, 2, {graph, number}, Type::listOf(edges)},
      {Builtin::Matchings, "matchings", 2, 2, {graph, number}, Type::listOf(edges)},
      {Builtin::Cliques, "cliques", 2, 2, {graph, number}, Type::listOf(numbers)},
  };
  return table;
}

const BuiltinInfo *findBuiltin(StringRef name) {
  for (const BuiltinInfo &builtin : builtins())
    if (builtin.name == name)
      return &builtin;
  return nullptr;
}

const BuiltinInfo *findBuiltinConstant(StringRef name) {
  const BuiltinInfo *builtin = findBuiltin(name);
  return builtin && builtin->mostArguments == 0 ? builtin : nullptr;
}

} // namespace gamec::sema
