#include "Game/Moves.h"

#include "Game/Rulebook/Length.h"
#include "Game/Rulebook/Referee.h"
#include "Game/Rules.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/ADT/StringSet.h"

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

/// The names that the possible actions have in this position.
static llvm::DenseMap<uint32_t, std::string> numberedNames(const Game &game) {
  const MoveList possible = rulebook::possibleActions(game);
  llvm::DenseMap<uint32_t, std::string> names;
  // A name such as "m/2" may meet a numbered one. It then has its number too, as in a certificate.
  for (const bool numbersSlashes : {false, true}) {
    llvm::StringMap<unsigned> counts;
    llvm::StringSet<> distinct;
    for (Move move : possible) {
      const StringRef name = plainNameOf(game, move);
      const unsigned rank = ++counts[name];
      const bool hasNumber = rank > 1 || (numbersSlashes && name.contains('/'));
      distinct.insert(names[indexOf(move)] =
                          hasNumber ? (name + "/" + Twine(rank)).str() : name.str());
    }
    if (distinct.size() == possible.size())
      break;
  }
  return names;
}

std::vector<std::string> namesOfMoves(const Game &game, ArrayRef<Move> moves) {
  const auto numbered = game.rules ? numberedNames(game) : llvm::DenseMap<uint32_t, std::string>();
  std::vector<std::string> names;
  for (Move move : moves) {
    const auto found = numbered.find(indexOf(move));
    names.push_back(found != numbered.end() ? found->second : plainNameOf(game, move).str());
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
