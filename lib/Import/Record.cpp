#include "Import/Record.h"

#include "Import/Grid.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringSwitch.h"

namespace gamec {

std::optional<RecordEvent::Kind> kindOfSpecialMove(StringRef word, SwapReading reading) {
  using Kind = RecordEvent::Kind;
  return llvm::StringSwitch<std::optional<Kind>>(word)
      .Case("pass", Kind::Pass)
      .Cases("resign", "forfeit", Kind::Resign)
      .Case("swap-sides", Kind::SwapSides)
      .Cases("swap-pieces", "swap",
             reading == SwapReading::Standard ? Kind::SwapPieces : Kind::SwapSides)
      .Default(std::nullopt);
}

ArrayRef<RecordEvent> Record::eventsUpTo(std::optional<uint32_t> numMoves) const {
  const std::optional<uint32_t> last = numMoves ? numMoves : shownMove;
  uint32_t count = 0;
  return ArrayRef<RecordEvent>(events).take_until(
      [&](const RecordEvent &event) { return event.isMove() && count++ == last; });
}

Error readBoardSize(const Sources &sources, StringRef where, StringRef text, char separator,
                    Record &record) {
  const auto [before, after] = text.split(separator);
  uint32_t columns = 0;
  uint32_t rows = 0;
  const bool tooLong = text.size() > 9 && text.find_first_not_of("0123456789") == StringRef::npos;
  if (!tooLong && (before.getAsInteger(10, columns) ||
                   (text.contains(separator) ? after : before).getAsInteger(10, rows) ||
                   columns == 0 || rows == 0))
    return sources.error(where, "expected a board size, such as '11' or '7" + Twine(separator) +
                                    "6' for columns and rows");
  if (tooLong || uint64_t{columns} * rows > limits::cells)
    return sources.error(where,
                         "the board has more than the limit of " + Twine(limits::cells) + " cells");
  record.size = {columns, rows};
  return Error::success();
}

namespace {

class Replay {
public:
  Replay(const Sources &sources, const Record &record)
      : size(record.size), sources(sources), recorded(record.game), points(size[0] * size[1]) {}

  Error apply(const RecordEvent &event) {
    using Kind = RecordEvent::Kind;
    movesMade += event.isMove() ? 1 : 0;
    const bool followsSwap = event.isMove() && std::exchange(lastMoveWasSwap, event.isSwap());
    switch (event.kind) {
    case Kind::Stone:
      toMove = opponentOf(event.player);
      return put(event);
    case Kind::Add:
    case Kind::Remove:
      return put(event);
    case Kind::Clear:
      if (numStones != 0)
        points.assign(points.size(), {});
      numStones = 0;
      break;
    case Kind::Pass:
      toMove = opponentOf(event.player);
      break;
    case Kind::Turn:
      toMove = event.player;
      break;
    case Kind::Resign:
      break;
    case Kind::SwapSides:
    case Kind::SwapPieces:
      // HexGui swaps whenever the board has one stone, and Gomoku's openings swap later.
      if (movesMade != 2) {
        if (recorded == RecordedGame::Hex && (numStones != 1 || followsSwap))
          return sources.error(event.where, "only the second move can be a swap, or the answer to "
                                            "the only stone on the board");
        toMove = event.player;
      }
      if (event.kind == Kind::SwapPieces)
        swapPieces();
      break;
    }
    return Error::success();
  }

  /// Puts the stones on `game`, whose Black is the player that it asks about.
  void setUp(PositionalGame &game) const {
    for (Cell cell : game.cells.ids()) {
      const auto &place = game.layout->places[cell];
      if (const std::optional<Player> stone = points[place[0] * size[1] + place[1]].stone)
        game.cells[cell].stone = game.colorsSwapped ? opponentOf(*stone) : *stone;
    }
  }

  std::array<uint32_t, 2> size;
  /// The last move that put a stone on the board, if no set-up follows it.
  const RecordEvent *lastStone = nullptr;
  Player toMove = Player::Black;
  uint32_t movesMade = 0;

private:
  struct Point {
    std::optional<Player> stone;
    StringRef placedAt;
  };

  Error put(const RecordEvent &event) {
    const auto [column, row] = event.place;
    if (column >= size[0] || row >= size[1])
      return sources.error(event.where, "the cell '" + gridName(column, row) + "' is not on the " +
                                            Twine(size[0]) + "x" + Twine(size[1]) + " board");
    Point &point = points[column * size[1] + row];
    if (point.stone && event.isMove())
      return sources.error(event.where, "the cell '" + gridName(column, row) + "' is already taken",
                           {{point.placedAt, "by this stone"}});
    numStones -= point.stone ? 1 : 0;
    point = event.kind == RecordEvent::Kind::Remove ? Point() : Point{event.player, event.where};
    numStones += point.stone ? 1 : 0;
    lastStone = event.isMove() ? &event : nullptr;
    return Error::success();
  }

  void swapPieces() {
    std::vector<Point> mirrored(points.size());
    for (size_t index = 0; index < points.size(); ++index)
      if (const Point &point = points[index]; point.stone)
        mirrored[index % size[1] * size[0] + index / size[1]] = {opponentOf(*point.stone),
                                                                 point.placedAt};
    points = std::move(mirrored);
    std::swap(size[0], size[1]);
    toMove = opponentOf(toMove);
  }

  const Sources &sources;
  const RecordedGame recorded;
  uint32_t numStones = 0;
  bool lastMoveWasSwap = false;
  /// Column by column.
  std::vector<Point> points;
};

/// With the goal of `asked` as Black's.
PositionalGame emptyHexBoard(std::array<uint32_t, 2> size, Player asked) {
  PositionalGame game;
  Layout layout{Layout::Grid::Hex, {}};
  for (uint32_t column = 0; column < size[0]; ++column) {
    for (uint32_t row = 0; row < size[1]; ++row) {
      game.cells.add({gridName(column, row), std::nullopt});
      layout.places.add({column, row, 0});
    }
  }
  const size_t axis = asked == Player::White ? 0 : 1;
  game.blackGoal.push_back(PathGoal{hexNetwork(layout, axis)});
  game.dual = Dual{hexNetwork(layout, 1 - axis), ""};
  game.layout = std::move(layout);
  return game;
}

/// Under the record's own rules, such a line may have been too long or blocked.
void warnOfPlayAfterFive(const Sources &sources, PositionalGame game,
                         const RecordEvent &lastStone) {
  game.cells[*game.findCell(gridName(lastStone.place[0], lastStone.place[1]))].stone.reset();
  if (winnerOf(game))
    sources.warn(lastStone.where,
                 "play goes on after five or more in a row, which ends free-style Gomoku",
                 {{{}, "--after-move takes an earlier position"}});
}

} // namespace

Expected<PositionalGame> positionOf(const Sources &sources, const Record &record,
                                    const RecordOptions &options, GomokuBoardMaker makeGomoku) {
  const ArrayRef<RecordEvent> events = record.eventsUpTo(options.afterMove);
  Replay replay(sources, record);
  for (const RecordEvent &event : events)
    GAMEC_TRY(replay.apply(event));
  if (options.afterMove > replay.movesMade)
    return makeError("there is no move " + Twine(*options.afterMove) + ": the record has " +
                     Twine(replay.movesMade));
  if (events.size() < record.events.size()) {
    const RecordEvent &next = record.events[events.size()];
    if (next.kind == RecordEvent::Kind::Stone || next.kind == RecordEvent::Kind::Pass ||
        (next.isSwap() && replay.movesMade != 1))
      replay.toMove = next.player;
  }

  const Player asked = options.toMove.value_or(replay.toMove);
  const bool isHex = record.game == RecordedGame::Hex;
  GAMEC_TRY_VALUE(game, isHex ? Expected<PositionalGame>(emptyHexBoard(replay.size, asked))
                              : makeGomoku(replay.size));
  game.colorsSwapped = asked == Player::White;
  replay.setUp(game);
  if (!isHex && replay.lastStone)
    warnOfPlayAfterFive(sources, game, *replay.lastStone);
  game.name = record.name;
  if (options.afterMove)
    game.name += " after move " + std::to_string(*options.afterMove);
  game.schedule = Turns::alternating(Player::Black)
                      .unroll(options.depth.value_or(Depth()).resolve(game.freeCells().size()));
  return std::move(game);
}

} // namespace gamec
