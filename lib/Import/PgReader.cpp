#include "Import/Depth.h"
#include "Import/Pg.h"
#include "Import/PgGoals.h"
#include "Import/Recognize.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/Support/Path.h"

namespace gamec {

static Error checkPgName(const Sources &sources, StringRef word) {
  if (word.front() == '#')
    return sources.error(word, "a section must start on a line of its own");
  if (llvm::any_of(word, [](uint8_t c) { return c < ' ' || c == 0x7f; }))
    return sources.error(word, "this name has a control character in it");
  return Error::success();
}

static Error readPgCells(PgBoard &board, PositionalGame &game) {
  const Sources &sources = board.sources;
  return board.file.forEachWord(PgSection::Positions, [&](StringRef word) {
    if (game.numCells() == limits::cells)
      return sources.error(word, "more than the limit of " + Twine(limits::cells) + " cells");
    const auto [entry, isNew] = board.byName.try_emplace(word, board.names.add(word));
    if (!isNew)
      return sources.error(word, "the cell '" + word + "' is listed twice",
                           {{board.names[entry->second], "first here"}});
    game.cells.add({word.str(), std::nullopt});
    return checkPgName(sources, word);
  });
}

static Error readPgStones(const PgBoard &board, PositionalGame &game) {
  IdVector<Cell, StringRef> placedAt(game.numCells());
  auto place = [&](PgSection section, Player player) {
    return board.file.forEachWord(section, [&](StringRef word) -> Error {
      GAMEC_TRY_VALUE(cell, board.cell(word));
      if (game.cells[cell].stone == opponentOf(player))
        return board.sources.error(word, "the cell '" + word + "' is both black and white",
                                   {{placedAt[cell], "it is black here"}});
      game.cells[cell].stone = player;
      placedAt[cell] = word;
      return Error::success();
    });
  };
  GAMEC_TRY(place(PgSection::BlackInitials, Player::Black));
  return place(PgSection::WhiteInitials, Player::White);
}

static Error readPgFirstMoves(const PgBoard &board, PositionalGame &game) {
  Expected<CellList> allowed = board.cellsOf(PgSection::FirstMoves);
  if (!allowed || allowed->empty())
    return allowed.takeError();
  llvm::erase_if(*allowed, [&](Cell cell) { return game.cells[cell].stone.has_value(); });
  if (allowed->empty())
    return board.sources.error(board.file.header(PgSection::FirstMoves),
                               "every cell allowed for the first move already has a stone");
  game.firstMoves = std::move(*allowed);
  return Error::success();
}

static Error readPgTimes(const Sources &sources, const PgFile &file, Schedule &schedule) {
  llvm::StringMap<uint32_t> times;
  if (Error error = file.forEachWord(PgSection::Times, [&](StringRef word) {
        if (times.size() == limits::depth)
          return sources.error(word, "the depth is over the limit of " + Twine(limits::depth));
        if (!times.try_emplace(word, times.size()).second)
          return sources.error(word, "the time '" + word + "' is listed twice");
        return checkPgName(sources, word);
      }))
    return error;
  if (!times.empty() && !file.has(PgSection::BlackTurns))
    return sources.error(file.header(PgSection::Times),
                         "'#times' needs a section '#blackturns', which is missing");
  schedule.assign(times.size(), Player::White);
  return file.forEachWord(PgSection::BlackTurns, [&](StringRef word) -> Error {
    const auto time = times.find(word);
    if (time == times.end())
      return sources.error(word, "unknown time '" + word + "'; '#times' does not list it");
    schedule[time->second] = Player::Black;
    return Error::success();
  });
}

Expected<PositionalGame> readPg(const Sources &sources, StringRef text, const PgOptions &options) {
  GAMEC_TRY_VALUE(file, PgFile::split(sources, text));
  if (!file.has(PgSection::Positions))
    return sources.error(text.rtrim().take_back(0), "the file ends with no section '#positions'");

  PositionalGame game;
  game.name = llvm::sys::path::filename(sources.nameOf(text)).str();
  PgBoard board{sources, file, {}, {}};
  GAMEC_TRY(readPgCells(board, game));
  GAMEC_TRY(readPgStones(board, game));
  GAMEC_TRY(readPgTimes(sources, file, game.schedule));
  GAMEC_TRY(readPgGoals(board, options.graphIsCut, game));
  GAMEC_TRY(readPgFirstMoves(board, game));
  if (options.depth || !file.has(PgSection::Times))
    GAMEC_TRY(setDepth(game, options.depth.value_or(Depth())));
  recognizeHex(game);
  if (!game.layout)
    recognizeSquares(game);
  return game;
}

} // namespace gamec
