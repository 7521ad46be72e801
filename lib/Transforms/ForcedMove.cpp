// Forced moves. A player who can win with the next stone does. One who cannot, and whose opponent
// moves next and threatens to, must take the threatened cell. And where only one move is allowed,
// the game is the game after it: two quantifier blocks fewer for each pair, and more to prune.
#include "Game/Positional/PositionalGame.h"
#include "Game/WinningSets.h"
#include "Support/Try.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Those of `moves` that complete a goal of `player`. None if that is too much work to tell.
static std::optional<CellList> winsAtOnce(const PositionalGame &game, Player player,
                                          ArrayRef<Cell> moves) {
  const auto sets = minimalWinningSets(game.goalOf(player), game.stonesOf(player),
                                       {1, game.numCells() * 64, 10'000'000});
  if (!sets)
    return std::nullopt;
  const CellSet winning(game.numCells(), sets->flat());
  CellList found;
  llvm::copy_if(moves, std::back_inserter(found),
                [&](Cell cell) { return winning.contains(cell); });
  return found;
}

static Expected<bool> playForcedMove(PositionalGame &game, Analyses &) {
  // Each forced move sets off another round of all the passes, so their number is bounded too.
  constexpr size_t mostMovesPlayed = 64;
  CellList moves = legalMoves(game);
  if (moves.empty() || game.blackGoal.empty() || game.movesPlayed.size() >= mostMovesPlayed)
    return false;
  const Player player = game.schedule[0];
  const std::optional<CellList> wins = winsAtOnce(game, player, moves);
  if (wins && !wins->empty()) {
    moves = {wins->front()};
  } else if (wins && game.depth() > 1 && game.schedule[1] != player) {
    // If several cells are threatened, or one that is not allowed, every move loses.
    if (const auto threats = winsAtOnce(game, game.schedule[1], game.freeCells());
        threats && !threats->empty())
      moves = {llvm::is_contained(moves, threats->front()) ? threats->front() : moves.front()};
  }
  if (moves.size() != 1)
    return false;
  GAMEC_TRY(playFirstMove(game, moves[0]));
  return true;
}

const GamePass forcedMovePass{"forced-move", "play a first move that is the only one", positional,
                              playForcedMove};

} // namespace gamec
