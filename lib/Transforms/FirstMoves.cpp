#include "Transforms/FirstMoves.h"

#include "Game/Positional/PositionalGame.h"
#include "Game/Restrict.h"
#include "Support/Try.h"

namespace gamec {

Expected<bool> keepFirstMoves(PositionalGame &game, CellList kept) {
  if (kept == legalMoves(game))
    return false;
  if (kept.empty())
    GAMEC_TRY(settle(game, opponentOf(game.schedule.front())));
  else
    game.firstMoves = std::move(kept);
  return true;
}

Error playFirstMove(PositionalGame &game, Cell cell) {
  game.movesPlayed.push_back(game.cells[cell].name);
  game = afterMove(std::move(game), cell);
  return foldStones(game);
}

Error settle(PositionalGame &game, Player winner) {
  game.blackGoal.clear();
  game.whiteGoal.clear();
  game.firstMoves.reset();
  game.dual.reset();
  if (winner == Player::Black)
    game.blackGoal.push_back(alreadyMet());
  return restrictTo(game, CellSet(game.numCells())).moveInto(game);
}

} // namespace gamec
