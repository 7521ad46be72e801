// What a player must own to win. Every goal is monotone: an extra stone never hurts its owner.
#pragma once

#include "Game/Cell.h"

#include <variant>

namespace gamec {

/// Own every cell of one set. Each set is in increasing order; the empty set is already won.
struct SetsGoal {
  Lists<Cell> sets;
};

/// A path runs along `edges` from a source to a target. One cell that is both is a path too.
struct Network {
  Relation edges;
  CellList sources;
  CellList targets;
};

/// Own every cell of some path.
struct PathGoal {
  Network network;
};

/// Own some cell of every path.
struct CutGoal {
  Network network;
};

/// One orientation of a shape: points 0 to numPoints - 1, and how they must be related.
struct Pattern {
  struct Link {
    uint32_t relation;
    uint32_t from;
    uint32_t to;
  };
  uint32_t numPoints = 0;
  std::vector<Link> links;
};

/// Own distinct cells, one for each point of some pattern, that satisfy all of its links.
struct ShapeGoal {
  std::vector<Relation> relations;
  std::vector<Pattern> patterns;
};

using GoalTerm = std::variant<SetsGoal, PathGoal, CutGoal, ShapeGoal>;

/// Met when any term is. With no terms it is never met.
using Goal = std::vector<GoalTerm>;

/// For std::visit on a goal term, with one lambda a kind.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace gamec
