// The released functions that load, play, solve and draw a Game.
#include "Api/Convert.h"
#include "Driver/Input.h"
#include "Game/Traits.h"
#include "Search/Search.h"
#include "Search/Solution.h"
#include "Show/Pictures.h"
#include "Show/Show.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

namespace gamec {

static BoardPosition boardOf(const Game &game) { return {{}, game.cells}; }

CellSet Game::stonesOf(Player player) const { return boardOf(*this).stonesOf(player); }
CellList Game::freeCells() const { return boardOf(*this).freeCells(); }
std::optional<Cell> Game::findCell(StringRef cellName) const {
  return boardOf(*this).findCell(cellName);
}

Error verify(const Game &game) {
  if (!game.rules)
    return verify(positionalPartOf(game));
  if (!game.blackGoal.empty() || !game.whiteGoal.empty() || game.dual)
    return makeError("invalid game: it has rules, and a goal or a dual beside them");
  GAMEC_TRY(verify(questionOf(game)));
  if (game.schedule != game.rules->turns.unroll(game.depth()))
    return makeError("invalid game: the schedule does not follow the turns");
  return Error::success();
}

static Expected<Game> loaded(Expected<Question> question) {
  return question ? gameOf(*question) : question.takeError();
}

Expected<Game> loadGame(StringRef input, const InputOptions &options) {
  return loaded(loadQuestion(input, options));
}
Expected<Game> loadGame(Sources &sources, StringRef input, const InputOptions &options) {
  return loaded(loadQuestion(sources, input, options));
}
Expected<Game> readGame(Sources &sources, StringRef text, const InputOptions &options) {
  return loaded(readQuestion(sources, text, options));
}
Expected<Game> elaborate(Sources &sources, StringRef text, const ElaborateOptions &options) {
  return loaded(elaborateQuestion(sources, text, options));
}
Expected<std::optional<Game>> checkAndElaborate(Sources &sources, StringRef text,
                                                const ElaborateOptions &options) {
  GAMEC_TRY_VALUE(question, checkAndElaborateQuestion(sources, text, options));
  if (!question)
    return std::nullopt;
  return gameOf(*question);
}

bool hasTrait(const Game &game, Trait trait) { return hasTrait(questionOf(game), trait); }
size_t stonesLeft(const Game &game, Player player) {
  return stonesLeft(positionalPartOf(game), player);
}
std::optional<Player> winnerOf(const Game &game) { return winnerOf(questionOf(game)); }
std::optional<Outcome> outcomeOf(const Game &game) { return outcomeOf(questionOf(game)); }
CellList legalMoves(const Game &game) { return cellsOf(legalMoves(questionOf(game))); }
std::optional<size_t> longestPlay(const Game &game) { return longestPlay(questionOf(game)); }
bool isPlayedOut(const Game &game, size_t depth) { return isPlayedOut(questionOf(game), depth); }
size_t usefulDepth(const Game &game) { return usefulDepth(questionOf(game)); }

size_t numMoveIds(const Game &game) {
  return game.rules ? numMoveIds(questionOf(game)) : game.numCells();
}
std::vector<std::string> namesOfMoves(const Game &game, ArrayRef<Cell> moves) {
  return namesOfMoves(questionOf(game), movesTaking(moves));
}
std::string nameOfMove(const Game &game, Cell move) { return namesOfMoves(game, move)[0]; }

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is released.
Game afterMove(Game game, Cell move) {
  return llvm::cantFail(gameOf(afterMove(questionOf(game), moveTaking(move))));
}

void swapColors(Game &game) {
  PositionalGame swapped = positionalPartOf(game);
  swapColors(swapped);
  std::optional<rulebook::Rulebook> rules = std::move(game.rules);
  game = gameOf(std::move(swapped));
  if (!(game.rules = std::move(rules)))
    return;
  std::swap(game.rules->roles[0], game.rules->roles[1]);
  for (Player &player : llvm::concat<Player>(game.rules->turns.opening, game.rules->turns.cycle))
    player = opponentOf(player);
  if (game.rules->outcome)
    game.rules->outcome = withColorsSwapped(*game.rules->outcome);
}

Expected<SearchResult> search(const Game &game, const SearchOptions &options) {
  GAMEC_TRY_VALUE(solution, search(questionOf(game), options));
  return withMoves<Cell>(std::move(solution), [](Move move) { return cellOf(move); });
}

void drawText(const Game &game, const Marks &marks, raw_ostream &out) {
  drawText(questionOf(game), {marks.pruned, movesTaking(marks.winning), marks.caption}, out);
}
void drawSvg(const Game &game, const Marks &marks, raw_ostream &out) {
  drawSvg(questionOf(game), {marks.pruned, movesTaking(marks.winning), marks.caption}, out);
}

} // namespace gamec
