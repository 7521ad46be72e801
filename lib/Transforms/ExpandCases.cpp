// Lists the goals of a rulebook's cases, for the A encodings. Listing.h says why that is sound.
#include "Analysis/Reach.h"
#include "Game/Rulebook/Conditions.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// False if the sets are too many.
static bool addListed(const rulebook::Case &one, size_t numCells, size_t mostStones,
                      std::vector<rulebook::Case> &cases) {
  std::optional<Lists<Cell>> sets =
      minimalWinningSets(*one.goal, CellSet(numCells), ExpansionLimits::utmost(mostStones));
  if (!sets)
    return false;
  for (rulebook::Case &listed : rulebook::casesOf(goalOfSets(std::move(*sets)))) {
    llvm::append_range(listed.condition, one.condition);
    if (std::optional<rulebook::Condition> both = rulebook::conjoin(std::move(listed.condition)))
      cases.push_back({std::move(*both)});
  }
  return true;
}

static Expected<bool> expandCases(Game &game, Analyses &) {
  const Reach reach(game);
  bool changed = false;
  for (Player player : {Player::Black, Player::White}) {
    size_t mostStones = 0;
    for (size_t time = 0; time <= game.depth(); ++time)
      mostStones = std::max(mostStones, reach.mostStones(time, player));
    for (rulebook::Ending &ending : game.rules->roleOf(player).endings) {
      for (rulebook::Case &one : std::exchange(ending.cases, {})) {
        changed |= one.goal.has_value();
        if (!one.goal)
          ending.cases.push_back(std::move(one));
        else if (!addListed(one, game.numCells(), mostStones, ending.cases))
          return tooManySets(player);
      }
    }
  }
  return changed;
}

const GamePass expandCasesPass{
    "expand-cases", "list the sets of a rulebook's goals", {Trait::Rulebook}, expandCases};

} // namespace gamec
