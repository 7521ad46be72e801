#include "Prove/UsableRules.h"

#include "Game/Goals/Kind.h"
#include "Game/Rules.h"

namespace gamec::searching {

/// Most rules of version 3 compare each set with every other.
static constexpr size_t mostSetsToCompare = 5000;

UsableRules::UsableRules(const ProofPosition &start, size_t numTheirs, Signals &signals)
    : goal(start.game.goalOf(start.prover)),
      usesCover(start.prover == Player::White && numTheirs <= mostSetsToCompare) {
  // Of other goals, the checker may not be able to list the sets.
  const bool isListed = isMadeOfLists(goal);
  std::optional<Lists<Cell>> own;
  if (isListed || hasTerm<ShapeGoal>(goal))
    own = reachableSets(start.game, start.prover, start.end);
  if (!own)
    return;
  const size_t numOwn = own->size();
  // Placing a shape anew at every step is slow.
  goal = Goal{SetsGoal{std::move(*own)}};
  Budget budget(signals, Budget::unlimited);
  if (isListed && numOwn + numTheirs <= mostSetsToCompare)
    sets = listSets(start.game, start.end, budget);
  usesThreats = sets && numOwn > 0 && numTheirs > 0;
}

} // namespace gamec::searching
