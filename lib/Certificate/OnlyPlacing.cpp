// A rulebook that says no more than a positional game does, for certificates of such games.
#include "Certificate/Aim.h"
#include "Certificate/Fault.h"
#include "Certificate/Goals.h"
#include "Certificate/Steps.h"
#include "Support/Try.h"

namespace gamec::checking {

static Error checkThatMovesOnlyPlace(const Game &game, const rulebook::Role &role) {
  CellSet offered(game.numCells());
  for (const rulebook::Action &action : role.actions) {
    const Cell cell = action.effect.empty() ? Cell{} : action.effect[0].cell;
    if (action.condition != rulebook::Condition{{cell, rulebook::Contents::Free}} ||
        action.effect != std::vector<rulebook::Change>{{cell, rulebook::Content::Own}})
      return fault("the move " + action.name + " does not just take a free cell");
    offered.insert(cell);
  }
  for (Cell cell : game.cells.ids())
    if (!game.cells[cell].stone && !offered.contains(cell))
      return fault("a player may not take " + game.cells[cell].name);
  return Error::success();
}

static Expected<Goal> goalOfEndings(const rulebook::Role &role) {
  Goal goal;
  SetsGoal listed;
  for (const rulebook::Ending &ending : role.endings) {
    for (const rulebook::Case &one : ending.cases) {
      CellList set;
      for (rulebook::Test test : one.condition)
        if (test.allowed == rulebook::Contents::Own)
          set.push_back(test.cell);
      if (ending.result != rulebook::Result::Win || set.size() < one.condition.size())
        return fault("an ending is not a win by the player's own stones");
      SetsGoal alone;
      (one.goal ? alone : listed).sets.add(set);
      if (one.goal && set.empty())
        llvm::append_range(goal, *one.goal);
      else if (one.goal)
        goal.emplace_back(AtLeastGoal{2, {{std::move(alone)}, *one.goal}});
    }
  }
  if (!listed.sets.empty())
    goal.emplace_back(std::move(listed));
  return goal;
}

/// Endings are tried only after a move, and the goals of a positional game before any.
static Error checkThatGoalIsOpen(const Game &game, Player player) {
  CellSet stones(game.numCells());
  for (Cell cell : game.cells.ids())
    if (game.cells[cell].stone == player)
      stones.insert(cell);
  const std::optional<Goal> goal = withoutShapes(game.goalOf(player), stones);
  if (!goal)
    return fault("a shape has too many placements to check");
  return isMet(*goal, stones) ? fault("an ending is met from the start") : Error::success();
}

static bool blackMayWinOnFullBoard(const Game &game, size_t depth) {
  using rulebook::NoMove;
  const size_t numFree = llvm::count_if(game.cells, [](const CellInfo &c) { return !c.stone; });
  const NoMove white = game.rules->roleOf(Player::White).noMove;
  if (game.rules->roleOf(Player::Black).noMove == NoMove::Wins || white == NoMove::Loses)
    return depth >= numFree;
  return white == NoMove::Resigns && depth > numFree;
}

/// He then wins exactly if White does not meet her goal.
static bool blackWinsOnlyOnFullBoard(const rulebook::Rulebook &rules) {
  const auto &[black, white] = rules.roles;
  return black.endings.empty() && black.noMove == rulebook::NoMove::Wins &&
         white.noMove == rulebook::NoMove::Loses;
}

Expected<Game> withoutRulebook(const Game &game, size_t depth) {
  if (game.rules->outcome)
    return fault("it has ended");
  Game plain = game;
  plain.rules.reset();
  for (Player player : {Player::Black, Player::White}) {
    GAMEC_TRY(checkThatMovesOnlyPlace(game, game.rules->roleOf(player)));
    GAMEC_TRY(goalOfEndings(game.rules->roleOf(player)).moveInto(plain.goalOf(player)));
    GAMEC_TRY(checkThatGoalIsOpen(plain, player));
  }
  if (blackMayWinOnFullBoard(game, depth)) {
    if (!blackWinsOnlyOnFullBoard(*game.rules))
      return fault("black may win because a player has no move");
    plain.blackGoal = Aim(std::exchange(plain.whiteGoal, {}), false).asOwnGoal();
  }
  if (!plain.firstMoves)
    return plain;
  const rulebook::Role &first = game.rules->roleOf(game.rules->turns.moverAt(0));
  for (Cell &move : *plain.firstMoves) {
    if (indexOf(move) >= first.actions.size())
      return fault("the first move may be a pass");
    move = first.actions[indexOf(move)].effect[0].cell;
  }
  return plain;
}

} // namespace gamec::checking
