#include "Transforms/Listing.h"

#include "Game/Positional/PositionalGame.h"
#include "Game/Restrict.h"
#include "Game/WinningSets.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

namespace gamec {

bool isListed(const Goal &goal) { return goal.empty() || soleTerm<SetsGoal>(goal); }

Goal goalOfSets(Lists<Cell> sets) {
  Goal goal;
  if (!sets.empty())
    goal.emplace_back(SetsGoal{std::move(sets)});
  return goal;
}

Error tooManySets(Player player) {
  return makeError("the goal of " + nameOf(player) +
                   " has too many winning sets to list: the limit is " +
                   Twine(limits::expandedSets) + ", or the work of finding that many");
}

Expected<bool> expand(PositionalGame &game, Player player) {
  Goal &goal = game.goalOf(player);
  if (isListed(goal))
    return false;
  std::optional<Lists<Cell>> sets = minimalWinningSets(
      goal, game.stonesOf(player), ExpansionLimits::utmost(stonesLeft(game, player)));
  if (!sets)
    return tooManySets(player);
  goal = goalOfSets(std::move(*sets));
  return true;
}

Error dropKeptStones(PositionalGame &game) {
  return game.freeCells().size() == game.numCells() ? Error::success() : foldStones(game);
}

} // namespace gamec
