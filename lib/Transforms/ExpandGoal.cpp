// Lists the sets of both goals, for the A encodings. Listing.h says why that is sound.
#include "Support/Try.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> expandGoals(PositionalGame &game, Analyses &) {
  GAMEC_TRY_VALUE(black, expand(game, Player::Black));
  GAMEC_TRY_VALUE(white, expand(game, Player::White));
  if (black || white)
    GAMEC_TRY(dropKeptStones(game));
  return black || white;
}

const GamePass expandGoalPass{"expand-goal", "list the minimal winning sets", positional,
                              expandGoals};

} // namespace gamec
