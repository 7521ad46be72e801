// No move is made once the board is full, or whatever else the moves use up is gone.
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> trimDepth(PositionalGame &game, Analyses &) {
  const size_t before = game.depth();
  game.schedule.resize(std::min(before, game.freeCells().size()));
  return game.depth() != before;
}

static Expected<bool> trimDepthByRules(Question &question) {
  const size_t useful = usefulDepth(question);
  return std::exchange(question.depth, useful) != useful;
}

const GamePass trimDepthPass{
    "trim-depth", "drop the moves after play must have ended", {}, trimDepth, trimDepthByRules};

} // namespace gamec
