// The transversal game. Where exactly one player connects on a full board, Black has won exactly
// when White has no path even with all the free cells: that is, when Black's stones cut her graph.
// Contraction and pruning keep that graph up to date, with the pruned cells given to White.
#include "Game/Positional/PositionalGame.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// The dual is trusted: check-dual comes first.
static Expected<bool> transversal(PositionalGame &game, Analyses &) {
  if (!game.dual || game.blackGoal.empty() || winnerOf(game))
    return false;
  game.blackGoal = {CutGoal{std::move(game.dual->network)}};
  game.dual.reset();
  return true;
}

const GamePass transversalPass{"transversal", "make Black's goal to cut the dual", positional,
                               transversal};

} // namespace gamec
