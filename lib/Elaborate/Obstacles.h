// Why no play can meet a goal, in words for its author.
#pragma once

#include "Game/Goal.h"
#include "Support/Sources.h"

#include <optional>

namespace gamec::elab {

class ObstacleFinder {
public:
  /// Why not even the owner of every cell meets `term`. None if he does, or if it is too hard to
  /// tell.
  std::optional<std::string> find(const GoalTerm &term, size_t numCells);

private:
  std::optional<std::string> ofShape(const ShapeGoal &shape, const CellSet &board);

  /// For all shapes together. It is apart from the budget, so that a warning refuses no game.
  uint64_t placementSteps = 5'000'000;
};

/// Appends `more`, as far as a reader would want to see them.
void addObstacles(std::vector<Note> &obstacles, ArrayRef<Note> more);

} // namespace gamec::elab
