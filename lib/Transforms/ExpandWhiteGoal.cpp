// Lists the sets of a White goal with shapes or cuts. That she has no shape can only be said of its
// placements, and that she has no cut is costly to say otherwise. Listing.h says why that is sound.
#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Try.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> expandWhiteGoal(PositionalGame &game, Analyses &) {
  if (!hasTerm<ShapeGoal>(game.whiteGoal) && !hasTerm<CutGoal>(game.whiteGoal))
    return false;
  if (llvm::errorToBool(expand(game, Player::White).takeError()) &&
      !listShapes(game.whiteGoal, game.stonesOf(Player::White),
                  ExpansionLimits::utmost(stonesLeft(game, Player::White))))
    return tooManySets(Player::White);
  GAMEC_TRY(dropKeptStones(game));
  return true;
}

const GamePass expandWhiteGoalPass{"expand-white-goal", "list the sets of White's shapes and cuts",
                                   positional, expandWhiteGoal};

} // namespace gamec
