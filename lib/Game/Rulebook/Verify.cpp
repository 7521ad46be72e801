#include "Game/Rulebook/Verify.h"

#include "Game/Rulebook/Referee.h"

namespace gamec::rulebook {

template <typename Items>
static void checkCellsOf(const Items &items, GoalVerifier &verifier) {
  CellList cells;
  for (const auto &item : items)
    cells.push_back(item.cell);
  verifier.check(cells);
}

static void checkCondition(const Condition &condition, GoalVerifier &verifier) {
  checkCellsOf(condition, verifier);
  for (Test test : condition)
    verifier.require(test.allowed != Contents::None && test.allowed != Contents::Any,
                     "a test allows everything or nothing");
}

static void checkRole(const Role &role, GoalVerifier &verifier) {
  for (const Action &action : role.actions) {
    verifier.require(isOneWord(action.name), "a move's name is empty or has a space in it");
    checkCondition(action.condition, verifier);
    checkCellsOf(action.effect, verifier);
  }
  for (const Ending &ending : role.endings) {
    for (const Case &one : ending.cases) {
      checkCondition(one.condition, verifier);
      if (one.goal)
        verifier.check(*one.goal);
    }
  }
}

static void checkAllowedMoves(const Game &game, GoalVerifier &verifier) {
  MoveList possible = possibleActions(game);
  possible.push_back(
      static_cast<Move>(passIndex(game.rules->roleOf(game.rules->turns.moverAt(0)))));
  const MoveList &allowed = *game.firstMoves;
  verifier.require(!allowed.empty(), "no first move is allowed");
  verifier.require(llvm::is_sorted(allowed) && std::includes(possible.begin(), possible.end(),
                                                             allowed.begin(), allowed.end()),
                   "a first move is not legal");
}

void check(const Game &game, GoalVerifier &verifier) {
  const Rulebook &rules = *game.rules;
  verifier.require(game.blackGoal.empty() && game.whiteGoal.empty() && !game.dual,
                   "it has rules, and a goal or a dual beside them");
  if (verifier.require(!rules.turns.cycle.empty(), "no turn repeats"))
    verifier.require(game.schedule == rules.turns.unroll(game.depth()),
                     "the schedule does not follow the turns");
  for (const Role &role : rules.roles)
    checkRole(role, verifier);
  if (game.firstMoves && verifier.problem.empty())
    checkAllowedMoves(game, verifier);
}

} // namespace gamec::rulebook
