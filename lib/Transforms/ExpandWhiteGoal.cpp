// Lists the sets of a White goal with shapes or cuts. Listing.h says why that is sound.
#include "Game/Goals/Kind.h"
#include "Support/Try.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> expandWhiteGoal(Game &game, Analyses &) {
  if (!hasTerm<ShapeGoal>(game.whiteGoal) && !hasTerm<CutGoal>(game.whiteGoal))
    return false;
  GAMEC_TRY(expand(game.whiteGoal, game, Player::White).takeError());
  GAMEC_TRY(dropKeptStones(game));
  return true;
}

const GamePass expandWhiteGoalPass{"expand-white-goal", "list the sets of White's shapes and cuts",
                                   positional, expandWhiteGoal};

} // namespace gamec
