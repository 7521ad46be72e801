// A rulebook that says no more than a positional game does, for certificates of such games.
#include "Certificate/Aim.h"
#include "Certificate/Fault.h"
#include "Certificate/Goals.h"
#include "Certificate/Steps.h"
#include "Support/Limits.h"
#include "Support/Try.h"

namespace gamec::checking {

static Error checkThatMovesOnlyPlace(const PositionalGame &game, const Rules &rules,
                                     Player player) {
  CellSet offered(game.numCells());
  for (const Action &action : rules.roleOf(player).actions) {
    const Variable cell = action.effect.empty() ? turnVariable : action.effect[0].variable;
    if (!rules.isCell(cell) || !(action.condition == Condition{{Test{cell, noStone}}}) ||
        action.effect != Effect{Assignment{cell, stoneOf(player)}})
      return fault("the move " + action.name + " does not just take a free cell");
    offered.insert(cellOf(cell));
  }
  for (Cell cell : game.cells.ids())
    if (!game.cells[cell].stone && !offered.contains(cell))
      return fault("a player may not take " + game.cells[cell].name);
  return Error::success();
}

static Error notByOwnStones() { return fault("an ending is not a win by the player's own stones"); }

static Expected<SetsGoal> setOfTests(const Rules &rules, ArrayRef<Test> tests, Player player) {
  CellList set;
  for (const Test &test : tests) {
    if (!rules.isCell(test.variable) || test.allowed != stoneOf(player))
      return notByOwnStones();
    set.push_back(cellOf(test.variable));
  }
  SetsGoal goal;
  goal.sets.add(set);
  return goal;
}

/// A goal shares nothing, so `room` bounds how many gates it may repeat.
static Expected<Goal> goalOfGuard(const Rules &rules, Gate gate, Player player, uint64_t &room) {
  if (room-- == 0)
    return fault("an ending is too large to check as a goal");
  if (const auto *asked = rules.circuit.as<GoalTest>(gate))
    return *asked->goal;
  if (const Test *test = rules.circuit.as<Test>(gate)) {
    GAMEC_TRY_VALUE(set, setOfTests(rules, *test, player));
    return Goal{std::move(set)};
  }
  const Count &count = *rules.circuit.as<Count>(gate);
  AtLeastGoal counted{count.needed, {}};
  for (Gate input : count.inputs)
    GAMEC_TRY(goalOfGuard(rules, input, player, room).moveInto(counted.parts.emplace_back()));
  return gate == falseGate ? Goal() : Goal{std::move(counted)};
}

static Expected<Goal> goalOfEndings(const Rules &rules, Player player) {
  Goal goal;
  SetsGoal listed;
  uint64_t room = limits::rulebookSize;
  for (const Ending &ending : rules.roleOf(player).endings) {
    for (const Condition &one : ending.cases) {
      if (ending.result != Result::Win)
        return notByOwnStones();
      GAMEC_TRY_VALUE(set, setOfTests(rules, one.tests, player));
      if (!one.hasGuard()) {
        listed.sets.add(set.sets[0]);
        continue;
      }
      GAMEC_TRY_VALUE(guard, goalOfGuard(rules, one.guard, player, room));
      if (one.tests.empty())
        llvm::append_range(goal, guard);
      else
        goal.emplace_back(AtLeastGoal{2, {{std::move(set)}, std::move(guard)}});
    }
  }
  if (!listed.sets.empty())
    goal.emplace_back(std::move(listed));
  return goal;
}

/// Endings are tried only after a move, and the goals of a positional game before any.
static Error checkThatGoalIsOpen(const PositionalGame &game, Player player) {
  CellSet stones(game.numCells());
  for (Cell cell : game.cells.ids())
    if (game.cells[cell].stone == player)
      stones.insert(cell);
  const std::optional<Goal> goal = withoutShapes(game.goalOf(player), stones);
  if (!goal)
    return fault("a shape has too many placements to check");
  return isMet(*goal, stones) ? fault("an ending is met from the start") : Error::success();
}

static bool blackMayWinOnFullBoard(const Question &question, size_t depth) {
  const size_t numFree = question.board().freeCells().size();
  const NoMove white = question.rules->roleOf(Player::White).noMove;
  if (question.rules->roleOf(Player::Black).noMove == NoMove::Wins || white == NoMove::Loses)
    return depth >= numFree;
  return white == NoMove::Resigns && depth > numFree;
}

/// He then wins exactly if White does not meet her goal.
static bool blackWinsOnlyOnFullBoard(const Rules &rules) {
  const auto &[black, white] = rules.roles;
  return black.endings.empty() && black.noMove == NoMove::Wins && white.noMove == NoMove::Loses;
}

Expected<PositionalGame> withoutRulebook(const Question &question, size_t depth) {
  if (question.state.outcome)
    return fault("it has ended");
  PositionalGame plain;
  static_cast<BoardPosition &>(plain) = question.board();
  plain.schedule = question.schedule();
  for (Player player : bothPlayers) {
    GAMEC_TRY(checkThatMovesOnlyPlace(plain, *question.rules, player));
    GAMEC_TRY(goalOfEndings(*question.rules, player).moveInto(plain.goalOf(player)));
    GAMEC_TRY(checkThatGoalIsOpen(plain, player));
  }
  if (blackMayWinOnFullBoard(question, depth)) {
    if (!blackWinsOnlyOnFullBoard(*question.rules))
      return fault("black may win because a player has no move");
    plain.blackGoal = Aim(std::exchange(plain.whiteGoal, {}), false).asOwnGoal();
  }
  if (!question.firstMoves)
    return plain;
  plain.firstMoves.emplace();
  for (Move move : *question.firstMoves) {
    if (move >= question.role().pass())
      return fault("the first move may be a pass");
    plain.firstMoves->push_back(cellOf(question.role().actions[move].effect[0].variable));
  }
  return plain;
}

} // namespace gamec::checking
