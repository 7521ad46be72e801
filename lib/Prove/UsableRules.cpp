#include "Prove/UsableRules.h"

#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"

namespace gamec::searching {

UsableRules::UsableRules(const ProofPosition &start, const Lists<Cell> &theirs)
    : goal(start.game.goalOf(start.prover)),
      usesCover(start.prover == Player::White && theirs.size() <= tuning::mostSetsToCompare) {
  // Of other goals, the checker may not be able to list the sets.
  const bool isListed = isMadeOfLists(goal);
  std::optional<Lists<Cell>> own;
  if (isListed || hasTerm<ShapeGoal>(goal))
    own = reachableSets(start.game, start.prover, start.end);
  if (!own)
    return;
  if (isListed && own->size() + theirs.size() <= tuning::mostSetsToCompare)
    sets = start.prover == Player::Black ? setGameOf(start.game, *own, theirs)
                                         : setGameOf(start.game, theirs, *own);
  usesThreats = sets && !own->empty() && !theirs.empty();
  // Placing a shape anew at every step is slow.
  goal = Goal{SetsGoal{std::move(*own)}};
}

} // namespace gamec::searching
