#include "Htp/Board.h"

#include "Driver/RecordGame.h"
#include "Support/Try.h"

#include "llvm/ADT/StringSwitch.h"

namespace gamec::htp {

static Expected<Game> replay(const Record &record, const RecordOptions &options = {}) {
  Sources none;
  return gameOfRecord(none, record, options);
}

Error Board::replaceRecord(Record changed) {
  GAMEC_TRY(replay(changed).takeError());
  record = std::move(changed);
  return Error::success();
}

static Error checkSize(std::array<uint32_t, 2> size) {
  // No search of a larger board ends in time for a move.
  constexpr uint32_t longestSide = 52;
  if (llvm::any_of(size, [](uint32_t side) { return side == 0 || side > longestSide; }))
    return makeError("unacceptable size: a side has 1 to " + Twine(longestSide) + " cells");
  return Error::success();
}

Error Board::resize(StringRef columns, StringRef rows) {
  auto sideOf = [](StringRef word) {
    uint32_t side = 0;
    return word.getAsInteger(10, side) ? 0 : side;
  };
  Record empty;
  empty.size = {sideOf(columns), sideOf(rows)};
  GAMEC_TRY(checkSize(empty.size));
  return replaceRecord(std::move(empty));
}

Error Board::play(Player player, StringRef move) {
  using Kind = RecordEvent::Kind;
  const Kind kind = llvm::StringSwitch<Kind>(move)
                        .Case("pass", Kind::Pass)
                        .Case("resign", Kind::Resign)
                        .Case("swap-pieces", Kind::SwapPieces)
                        .Case("swap-sides", Kind::SwapSides)
                        .Default(Kind::Stone);
  RecordEvent event{kind, player, {}, {}};
  if (kind == Kind::Stone) {
    const auto place = parseGridName(move);
    if (!place)
      return makeError("'" + move + "' is no cell");
    event.place = {place->first, place->second};
  }
  Record longer = record;
  longer.events.push_back(event);
  return replaceRecord(std::move(longer));
}

Error Board::undo() {
  const auto last = llvm::find_if(llvm::reverse(record.events), std::mem_fn(&RecordEvent::isMove));
  if (last == record.events.rend())
    return makeError("cannot undo: no move has been made");
  record.events.erase(std::prev(last.base()), record.events.end());
  return Error::success();
}

Error Board::load(StringRef path, std::optional<uint32_t> numMoves) {
  if (path == "-")
    return makeError("standard input holds the commands, and cannot be loaded");
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.load(path));
  GAMEC_TRY_VALUE(loaded, readSgf(sources, text));
  if (loaded.game != RecordedGame::Hex)
    return makeError("'" + path + "' is no record of Hex");
  GAMEC_TRY(checkSize(loaded.size));
  uint32_t count = 0;
  auto isTooLate = [&](const RecordEvent &event) { return event.isMove() && count++ == numMoves; };
  loaded.events.erase(llvm::find_if(loaded.events, isTooLate), loaded.events.end());
  for (RecordEvent &event : loaded.events)
    event.where = {};
  loaded.shownMove.reset();
  return replaceRecord(std::move(loaded));
}

Game Board::askAbout(Player player) const {
  return llvm::cantFail(replay(record, {std::nullopt, player, std::nullopt}));
}

} // namespace gamec::htp
