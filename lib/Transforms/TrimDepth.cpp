// Each move fills a cell and play ends on a full board, so no more moves are made than cells are
// free.
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> trimDepth(Game &game, Analyses &) {
  const size_t before = game.depth();
  game.schedule.resize(std::min(before, game.freeCells().size()));
  return game.depth() != before;
}

const GamePass trimDepthPass{
    "trim-depth", "drop the moves after the board is full", {Trait::OnlyPlacements}, trimDepth};

} // namespace gamec
