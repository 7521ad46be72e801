#pragma once

#include "Game/Goal.h"

#include <optional>

namespace gamec::searching {

/// A view of a goal that asks for one group on all of some regions, as a path does on its two.
struct ConnectionGoal {
  const Relation &edges;
  std::vector<ArrayRef<Cell>> regions;
};

inline std::optional<ConnectionGoal> asConnection(const Goal &goal) {
  if (const auto *path = soleTerm<PathGoal>(goal))
    return ConnectionGoal{path->network.edges, {path->network.sources, path->network.targets}};
  const auto *group = soleTerm<GroupGoal>(goal);
  if (!group || group->count != group->regions.size())
    return std::nullopt;
  return ConnectionGoal{group->edges, {group->regions.begin(), group->regions.end()}};
}

} // namespace gamec::searching
