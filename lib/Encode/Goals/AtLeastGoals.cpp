// Counts of goals, by Sinz's sequential counter in the one direction that is needed.
#include "Encode/Goals/GoalBuilder.h"

namespace gamec {

void GoalBuilder::stateMet(const AtLeastGoal &goal) {
  chooseAmong(
      goal.parts.size(), "part", [&](size_t index) { requireMet(goal.parts[index]); }, goal.count);
}

/// Fewer than k of n goals are met when n - k + 1 of them are not.
void GoalBuilder::stateBlocked(const AtLeastGoal &goal) {
  chooseAmong(
      goal.parts.size(), "part", [&](size_t index) { requireBlocked(goal.parts[index]); },
      goal.parts.size() - goal.count + 1);
}

Expr GoalBuilder::atLeast(size_t needed, ArrayRef<Expr> exprs, Sort sort) {
  if (needed == 1)
    return play.any(exprs);
  constexpr uint64_t literalsPerStep = 8;
  if (needed == exprs.size() || !hasRoomFor(literalsPerStep * needed * (exprs.size() - needed + 1)))
    return play.all(exprs);
  auto requireAny = [&](ArrayRef<Expr> alternatives) {
    const Expr clause = play.any(alternatives);
    play.require(sort == Sort::Bool ? clause : play.each(play.everywhere(), clause));
  };
  // At each count, that so many of the expressions so far hold.
  std::vector<Expr> reached(needed + 1, play.any({}));
  reached[0] = play.all({});
  for (size_t index = 0; index < exprs.size(); ++index) {
    const size_t fewest = needed - std::min(needed - 1, exprs.size() - index - 1);
    for (size_t count = std::min(needed, index + 1); count >= fewest; --count) {
      const Var variable = play.declare("s" + Twine(index) + "." + Twine(count), sort);
      const Expr now = sort == Sort::Bool ? play.value(variable) : play.at(variable, thisCell);
      requireAny({play.negate(now), reached[count], play.all({exprs[index], reached[count - 1]})});
      reached[count] = now;
    }
  }
  return reached[needed];
}

} // namespace gamec
