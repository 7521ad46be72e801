#include "Driver/Question.h"

#include "Analysis/PlanarDual.h"
#include "Game/Rules.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

std::optional<Cell> findMove(const Game &game, StringRef word) {
  if (const std::optional<Cell> cell = game.findCell(word))
    return cell;
  const bool isOnEdges = game.graph && game.graph->cells == BoardGraph::Cells::Edges;
  CellList meant;
  for (Cell cell : game.cells.ids()) {
    auto isOtherWayRound = [&] {
      const auto [from, to] = game.graph->edges[indexOf(cell)];
      return word == game.graph->vertices[to] + "-" + game.graph->vertices[from];
    };
    if (word.equals_insensitive(game.cells[cell].name) || (isOnEdges && isOtherWayRound()))
      meant.push_back(cell);
  }
  return meant.size() == 1 ? std::optional(meant[0]) : std::nullopt;
}

std::vector<StringRef> splitMoves(StringRef list, const Game &game) {
  SmallVector<StringRef> words;
  llvm::SplitString(list, words);
  SmallVector<StringRef> moves;
  for (StringRef word : words) {
    if (game.findCell(word))
      moves.push_back(word);
    else
      llvm::SplitString(word, moves, ",");
  }
  return {moves.begin(), moves.end()};
}

/// Empty if the move is legal.
static std::string objectionTo(const Game &game, StringRef word, std::optional<Cell> cell) {
  if (const std::optional<Player> winner = winnerOf(game))
    return (nameOf(game.shownColorOf(*winner)) + " has already won").str();
  if (!cell) {
    std::vector<StringRef> names;
    for (const CellInfo &info : game.cells)
      names.push_back(info.name);
    // Every short name is near another.
    return "there is no such cell" + (word.size() > 3 ? didYouMean(word, names) : "");
  }
  if (const std::optional<Player> stone = game.cells[*cell].stone)
    return ("it is taken by " + nameOf(game.shownColorOf(*stone))).str();
  if (game.schedule.empty())
    return "no move is left";
  return llvm::is_contained(legalMoves(game), *cell) ? "" : "it is not allowed as the first move";
}

Error playMoves(Game &game, ArrayRef<StringRef> moves) {
  for (size_t index = 0; index < moves.size(); ++index) {
    const std::optional<Cell> cell = findMove(game, moves[index]);
    if (const std::string objection = objectionTo(game, moves[index], cell); !objection.empty())
      return makeError("move " + Twine(index + 1) + " of --moves, '" + moves[index] +
                       "', is illegal: " + objection);
    game.name += (index == 0 ? " after " : " ") + game.cells[*cell].name;
    game = afterMove(std::move(game), *cell);
  }
  return Error::success();
}

/// A proved dual says the same as blocking, in the form that the engines know best.
static Error giveBreakerHerGoal(Game &game) {
  const auto *path = soleTerm<PathGoal>(game.blackGoal);
  if (path && game.dual && (game.dual->isTrusted() || hasPlanarDual(game))) {
    game.whiteGoal = {PathGoal{std::move(game.dual->network)}};
    game.dual = Dual{path->network, ""};
  } else {
    GAMEC_TRY(blockerOf(game.blackGoal, game.numCells()).moveInto(game.whiteGoal));
    game.dual.reset();
  }
  game.blackGoal.clear();
  const std::string words = std::exchange(game.goalWords[0], "");
  game.goalWords[1] =
      words.empty()
          ? ""
          : ("blocking " + nameOf(game.shownColorOf(Player::Black)) + "'s goal: " + words).str();
  return Error::success();
}

Expected<Game> askAboutOpponent(Game game) {
  if (game.whiteGoal.empty()) {
    GAMEC_TRY(giveBreakerHerGoal(game));
  } else {
    game.dual.reset();
    game.blackGoal = asWhitesGoal(std::move(game.blackGoal));
  }
  std::swap(game.blackGoal, game.whiteGoal);
  std::swap(game.goalWords[0], game.goalWords[1]);
  swapColors(game);
  return game;
}

} // namespace gamec
