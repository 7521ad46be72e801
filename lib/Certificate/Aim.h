// What the prover of a lemma wants of a full board.
#pragma once

#include "Certificate/WorkBudget.h"
#include "Game/Goal.h"

namespace gamec::checking {

constexpr size_t maxCellsForLemmas = 16384;

struct Aim {
  /// Looks through goals that only block another.
  Aim(Goal goal, bool isOwn);

  /// States the aim as a goal of his own cells.
  Goal asOwnGoal() const { return isOwn ? goal : Goal{BlockingGoal{goal}}; }

  /// Whether it is reached with `owned` and any one cell of each pair; `pairs` has them one after
  /// another. False also if that takes more than the budget.
  bool followsFromPairs(const CellSet &owned, ArrayRef<Cell> pairs, WorkBudget &budget) const;

  /// It has no shapes.
  Goal goal;
  /// His cells are to meet the goal. Otherwise all other cells are to miss it.
  bool isOwn;
};

} // namespace gamec::checking
