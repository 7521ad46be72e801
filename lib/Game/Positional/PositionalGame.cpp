#include "Game/Positional/PositionalGame.h"

#include "Game/Goals/Verifier.h"

namespace gamec {

static void checkFirstMoves(const PositionalGame &game, GoalVerifier &verifier) {
  if (!game.firstMoves || !verifier.check(*game.firstMoves))
    return;
  verifier.require(!game.firstMoves->empty(), "no first move is allowed");
  for (Cell cell : *game.firstMoves)
    verifier.require(!game.cells[cell].stone,
                     "first move '" + game.cells[cell].name + "' is taken");
}

Error verify(const PositionalGame &game) {
  GoalVerifier verifier(game.numCells());
  verifyBoard(game, verifier);
  verifier.checkDepth(game.depth());
  verifier.check(game.blackGoal);
  verifier.check(game.whiteGoal);
  if (game.dual)
    verifier.check(game.dual->network);
  checkFirstMoves(game, verifier);
  return verifier.finish();
}

size_t stonesLeft(const PositionalGame &game, Player player) {
  const auto lastBlack = llvm::find(llvm::reverse(game.schedule), Player::Black);
  return std::count(lastBlack, game.schedule.rend(), player);
}

std::optional<Player> winnerOf(const PositionalGame &game) {
  for (Player player : {Player::White, Player::Black})
    if (holds(game.goalOf(player), game.stonesOf(player)))
      return player;
  return std::nullopt;
}

CellList legalMoves(const PositionalGame &game) {
  if (game.schedule.empty() || winnerOf(game))
    return {};
  return game.firstMoves ? *game.firstMoves : game.freeCells();
}

PositionalGame afterMove(PositionalGame game, Cell cell) {
  assert(!game.schedule.empty() && !game.cells[cell].stone);
  game.cells[cell].stone = game.schedule.front();
  game.schedule.erase(game.schedule.begin());
  game.firstMoves.reset();
  return game;
}

void swapColors(PositionalGame &game) {
  for (CellInfo &cell : game.cells)
    if (cell.stone)
      cell.stone = opponentOf(*cell.stone);
  for (Player &player : game.schedule)
    player = opponentOf(player);
  game.colorsSwapped = !game.colorsSwapped;
}

} // namespace gamec
