#include "Game/Moves.h"

#include "Game/Rulebook/Length.h"
#include "Game/Rulebook/Referee.h"
#include "Game/Rules.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringMap.h"

namespace gamec {

size_t numMoveIds(const Game &game) {
  if (!game.rules)
    return game.numCells();
  const auto &[black, white] = game.rules->roles;
  return std::max(resignIndex(black), resignIndex(white)) + 1;
}

static StringRef plainNameOf(const Game &game, Move move) {
  if (!game.rules)
    return game.cells[move].name;
  const rulebook::Role &role = game.rules->roleOf(game.rules->turns.moverAt(0));
  if (indexOf(move) < role.actions.size())
    return role.actions[indexOf(move)].name;
  return indexOf(move) == passIndex(role) ? "pass" : "resign";
}

std::vector<std::string> namesOfMoves(const Game &game, ArrayRef<Move> moves) {
  llvm::DenseMap<uint32_t, unsigned> ranks;
  if (game.rules) {
    llvm::StringMap<unsigned> counts;
    for (Move move : rulebook::possibleActions(game))
      ranks[indexOf(move)] = ++counts[plainNameOf(game, move)];
  }
  std::vector<std::string> names;
  for (Move move : moves) {
    const unsigned rank = ranks.lookup(indexOf(move));
    names.push_back(plainNameOf(game, move).str() + (rank > 1 ? "/" + std::to_string(rank) : ""));
  }
  return names;
}

std::string nameOfMove(const Game &game, Move move) { return namesOfMoves(game, move)[0]; }

std::optional<rulebook::Outcome> outcomeOf(const Game &game) {
  if (game.rules)
    return rulebook::outcomeSoFar(game);
  if (const std::optional<Player> winner = winnerOf(game))
    return rulebook::winFor(*winner);
  if (!game.freeCells().empty())
    return std::nullopt;
  return game.whiteGoal.empty() ? rulebook::Outcome::WhiteWins : rulebook::Outcome::Draw;
}

std::optional<size_t> longestPlay(const Game &game) {
  return game.rules ? rulebook::boundOnLength(game) : game.freeCells().size();
}

bool isPlayedOut(const Game &game, size_t depth) {
  const std::optional<size_t> longest = longestPlay(game);
  return longest && depth >= *longest;
}

size_t usefulDepth(const Game &game) {
  return std::min(game.depth(), longestPlay(game).value_or(game.depth()));
}

} // namespace gamec
