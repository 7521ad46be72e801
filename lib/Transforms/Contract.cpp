// Contraction. A stone stays where it is, so each goal can be rewritten to what is still missing:
// a set loses the owner's cells and dies on the opponent's; in a graph the owner's cell joins its
// neighbours to each other, and the opponent's just goes. With b black, a - b - c becomes a - c.
#include "Game/Restrict.h"
#include "Transforms/Transforms.h"

namespace gamec {

static Expected<bool> contractStones(PositionalGame &game, Analyses &) {
  const size_t before = game.numCells();
  if (Error error = foldStones(game))
    return error;
  return game.numCells() != before;
}

const GamePass contractPass{"contract", "fold the initial stones into the goals", positional,
                            contractStones};

} // namespace gamec
