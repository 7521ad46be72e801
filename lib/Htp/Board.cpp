#include "Htp/Board.h"

#include "Analysis/Grids.h"
#include "Driver/RecordGame.h"
#include "Game/Positional/View.h"
#include "Show/Standing.h"
#include "Support/Try.h"

namespace gamec::htp {

static Expected<PositionalGame> replay(const Record &record, const RecordOptions &options = {}) {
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

static Expected<RecordEvent> parseMove(Player player, StringRef move) {
  const std::string word = move.lower();
  if (const auto kind = kindOfSpecialMove(word, SwapReading::Benzene))
    return RecordEvent{*kind, player, {}, {}};
  const auto place = parseGridName(word);
  if (!place)
    return makeError("'" + word + "' is no cell");
  return RecordEvent{RecordEvent::Kind::Stone, player, {place->first, place->second}, {}};
}

Error Board::play(Player player, StringRef move) {
  GAMEC_TRY_VALUE(event, parseMove(player, move));
  Record longer = record;
  longer.events.push_back(event);
  return replaceRecord(std::move(longer));
}

Error Board::playGame(ArrayRef<StringRef> moves) {
  Record game;
  game.size = record.size;
  Player player = Player::Black;
  for (StringRef move : moves) {
    GAMEC_TRY_VALUE(event, parseMove(player, move));
    game.events.push_back(event);
    if (!event.isSwap())
      player = opponentOf(player);
  }
  return replaceRecord(std::move(game));
}

Error Board::undo() {
  const auto last = llvm::find_if(llvm::reverse(record.events), std::mem_fn(&RecordEvent::isMove));
  if (last == record.events.rend())
    return makeError("cannot undo: no move has been made");
  record.events.erase(std::prev(last.base()), record.events.end());
  return Error::success();
}

Error Board::load(Sources &sources, StringRef text, std::optional<uint32_t> numMoves) {
  GAMEC_TRY_VALUE(loaded, readSgf(sources, text, {}, SwapReading::Benzene));
  if (loaded.game != RecordedGame::Hex)
    return makeError("'" + sources.nameOf(text) + "' is no record of Hex");
  GAMEC_TRY(checkSize(loaded.size));
  loaded.events = loaded.eventsUpTo(numMoves).vec();
  for (RecordEvent &event : loaded.events)
    event.where = {};
  loaded.shownMove.reset();
  return replaceRecord(std::move(loaded));
}

PositionalGame Board::askAbout(Player player) const {
  return llvm::cantFail(replay(record, {std::nullopt, player, std::nullopt}));
}

std::optional<Player> Board::winner() const {
  if (const std::optional<Player> connected = shownWinnerOf(questionOf(askAbout(Player::Black))))
    return connected;
  if (!record.events.empty() && record.events.back().kind == RecordEvent::Kind::Resign)
    return opponentOf(record.events.back().player);
  return std::nullopt;
}

std::optional<Player> Board::opener() const {
  if (record.events.size() != 1 || record.events[0].kind != RecordEvent::Kind::Stone)
    return std::nullopt;
  return record.events[0].player;
}

bool Board::seemsWorthSwapping() const {
  const RecordEvent &stone = record.events.front();
  const size_t axis = stone.player == Player::Black ? 1 : 0;
  const uint32_t way = record.size[axis];
  // The player with the shorter way wins whoever starts.
  if (way != record.size[1 - axis])
    return way < record.size[1 - axis];
  const uint32_t fromOwnSide = std::min(stone.place[axis], way - 1 - stone.place[axis]);
  const bool isOnShortDiagonal = stone.place[0] + stone.place[1] == way - 1;
  return fromOwnSide >= 2 || isOnShortDiagonal;
}

} // namespace gamec::htp
