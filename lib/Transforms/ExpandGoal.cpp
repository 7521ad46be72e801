// Goal expansion. A monotone goal is met exactly when one of its minimal sets is owned, and a set
// larger than the moves left never is. The paths of a - b - c with a - c become {a, c}.
#include "Game/WinningSets.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"
#include "Threats/Family.h"
#include "Transforms/Transforms.h"

namespace gamec {

static bool isListed(const Goal &goal) {
  return goal.empty() || (goal.size() == 1 && std::holds_alternative<SetsGoal>(goal[0]));
}

/// False, with the game as it was, if there would be more than `maxSets` or that takes over `work`.
static bool tryExpandGoal(Game &game, Player player, size_t maxSets, uint64_t work) {
  Goal &goal = game.goalOf(player);
  if (isListed(goal))
    return true;
  std::optional<Lists<Cell>> sets =
      minimalWinningSets(goal, game.stonesOf(player), {stonesLeft(game, player), maxSets, work});
  if (!sets)
    return false;
  goal.clear();
  if (!sets->empty())
    goal.push_back(SetsGoal{std::move(*sets)});
  return true;
}

static Expected<bool> expand(Game &game, ArrayRef<Player> players) {
  bool changed = false;
  for (Player player : players) {
    changed |= !isListed(game.goalOf(player));
    if (!tryExpandGoal(game, player, limits::expandedSets, 200 * uint64_t{limits::expandedSets}))
      return makeError("the goal of " + nameOf(player) +
                       " has too many winning sets to list: the limit is " +
                       Twine(limits::expandedSets) + ", or the work of finding that many");
  }
  // A shape kept its owner's stones on the board.
  if (changed && game.freeCells().size() != game.numCells())
    if (Error error = contractStones(game).takeError())
      return error;
  return changed;
}

Expected<bool> listGoalIfSmall(Game &game) {
  // Shapes have few placements, and listed they solve faster even on a large board.
  const bool hasShapesOnly = llvm::all_of(
      game.blackGoal, [](const GoalTerm &term) { return std::holds_alternative<ShapeGoal>(term); });
  if (isListed(game.blackGoal) ||
      !tryExpandGoal(game, Player::Black, hasShapesOnly ? 200'000 : threats::mostSets, 10'000'000))
    return false;
  game.dual.reset();
  if (Error error = contractStones(game).takeError())
    return error;
  return true;
}

Expected<bool> expandGoals(Game &game) { return expand(game, {Player::Black, Player::White}); }

Expected<bool> expandWhiteGoal(Game &game) {
  const bool canStayImplicit = llvm::all_of(game.whiteGoal, [](const GoalTerm &term) {
    return std::holds_alternative<SetsGoal>(term) || std::holds_alternative<PathGoal>(term);
  });
  return canStayImplicit ? false : expand(game, Player::White);
}

} // namespace gamec
