// Contraction. A stone stays where it is, so each goal can be rewritten to what is still missing:
// a set loses the owner's cells and dies on the opponent's; in a graph the owner's cell joins its
// neighbours to each other, and the opponent's just goes. With b black, a - b - c becomes a - c.
#include "Game/Restrict.h"
#include "Transforms/Transforms.h"

namespace gamec {

Expected<bool> contractStones(Game &game) {
  const size_t before = game.numCells();
  if (Error error = restrictTo(game, CellSet(before).complement()).moveInto(game))
    return error;
  return game.numCells() != before;
}

} // namespace gamec
