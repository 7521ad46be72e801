// Listed sets.
#include "Encode/Goals/GoalBuilder.h"

namespace gamec {

void GoalBuilder::stateMet(const SetsGoal &goal) {
  std::vector<Expr> alternatives;
  SmallVector<Expr> parts;
  if (side.witness == Witness::PerCell) {
    for (ArrayRef<Cell> set : goal.sets) {
      const Expr won = play.value(play.declare("h" + Twine(alternatives.size()), Sort::Bool));
      parts.clear();
      for (Cell cell : set)
        parts.push_back(isOwned(cell));
      play.require({play.negate(won), play.all(parts)});
      alternatives.push_back(won);
    }
    return require(play.any(alternatives));
  }

  // The witnesses that a short set leaves over are free to repeat one of its cells.
  size_t length = 0;
  for (ArrayRef<Cell> set : goal.sets)
    if (set.size() <= side.maxCells)
      length = std::max(length, set.size());
  const std::vector<Var> cells = declareWitnesses("x", length, Sort::Cell);
  for (ArrayRef<Cell> set : goal.sets) {
    if (set.size() > length)
      continue;
    parts.clear();
    for (size_t index = 0; index < set.size(); ++index)
      parts.push_back(play.same(cells[index], set[index]));
    alternatives.push_back(play.all(parts));
  }
  require(play.any(alternatives));
}

void GoalBuilder::stateBlocked(const SetsGoal &goal) {
  for (ArrayRef<Cell> set : goal.sets) {
    SmallVector<Expr> gaps;
    for (Cell cell : set)
      gaps.push_back(isOwned(cell));
    require(play.any(gaps));
  }
}

} // namespace gamec
