#include "Encode/Rules/OpenGoals.h"

#include "Encode/Goals/GoalBuilder.h"
#include "Game/Goals/Kind.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"

namespace gamec::ruleplay {

// All cells together will do for either, so the statement of the goal needs no condition.
Var OpenGoals::cellsFor(const rulebook::Case &one, bool isMet) {
  const auto [entry, isNew] = witnesses.try_emplace(&one);
  if (!isNew)
    return entry->second;
  const Stage stage = isMet ? Stage::Witnesses : Stage::Replies;
  const Var cells = logic.declare(isMet ? "owned" : "missed", Sort::PerCell, stage);
  GoalBuilder builder(logic.play, {[&](Term cell) { return logic.play.at(cells, cell); },
                                   game.numCells(), Witness::PerCell});
  Goal goal = *one.goal;
  if (!listShapes(goal, CellSet(game.numCells()), ExpansionLimits::utmost(game.numCells())))
    isTooLarge = true;
  else if (isMet)
    builder.requireMet(goal);
  else
    builder.requireBlocked(goal);
  isTooLarge |= builder.isTooLarge();
  logic.adopt(stage);
  return entry->second = cells;
}

Expr OpenGoals::meets(const rulebook::Case &one, Player owner) {
  const rulebook::Contents own = rulebook::seenBy(owner, rulebook::Contents::Own);
  return logic.all({board.meets(one, owner), board.allHave(cellsFor(one, true), own)});
}

Expr OpenGoals::fails(const rulebook::Case &one, Player owner, size_t time) {
  if (holds(*one.goal, CellSet(game.numCells())))
    return board.fails(one, owner);
  if (!challengedTime)
    challengedTime = logic.declareBits("time", game.depth(), Stage::Challenges, Quantifier::Forall);
  const rulebook::Contents notOwn = rulebook::seenBy(owner, rulebook::Contents::NotOwn);
  const Expr isNow = logic.all(logic.chooses(*challengedTime, time - 1, game.depth()));
  return logic.any({board.claim(board.fails(one, owner)), logic.negate(isNow),
                    board.allHave(cellsFor(one, false), notOwn)});
}

} // namespace gamec::ruleplay
