// No move is made once the board is full, or whatever else the moves use up is gone.
#include "Game/Moves.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> trimDepth(Game &game, Analyses &) {
  const size_t before = game.depth();
  game.schedule.resize(usefulDepth(game));
  return game.depth() != before;
}

const GamePass trimDepthPass{
    "trim-depth", "drop the moves after play must have ended", {}, trimDepth};

} // namespace gamec
