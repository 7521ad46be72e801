#include "Import/Record.h"

#include "Import/Grid.h"
#include "Support/Limits.h"
#include "Support/Try.h"

namespace gamec {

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
      : sources(sources), size(record.size), points(size[0] * size[1]) {}

  Error apply(const RecordEvent &event) {
    using Kind = RecordEvent::Kind;
    movesMade += event.isMove() ? 1 : 0;
    switch (event.kind) {
    case Kind::Stone:
      toMove = opponentOf(event.player);
      return put(event);
    case Kind::Add:
    case Kind::Remove:
      return put(event);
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
      if (movesMade != 2)
        return sources.error(event.where, "only the second move can be a swap");
      if (event.kind == Kind::SwapPieces)
        swapPieces();
      break;
    }
    return Error::success();
  }

  Game position(Player asked) const {
    Game game;
    game.colorsSwapped = asked == Player::White;
    Layout layout{Layout::Grid::Hex, {}};
    for (uint32_t column = 0; column < size[0]; ++column) {
      for (uint32_t row = 0; row < size[1]; ++row) {
        std::optional<Player> stone = points[column * size[1] + row].stone;
        if (stone && game.colorsSwapped)
          stone = opponentOf(*stone);
        game.cells.add({gridName(column, row), stone});
        layout.places.add({column, row, 0});
      }
    }
    const size_t axis = game.colorsSwapped ? 0 : 1;
    game.blackGoal.push_back(PathGoal{hexNetwork(layout, axis)});
    game.dual = Dual{hexNetwork(layout, 1 - axis), ""};
    game.layout = std::move(layout);
    return game;
  }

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
    point = event.kind == RecordEvent::Kind::Remove ? Point() : Point{event.player, event.where};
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
  std::array<uint32_t, 2> size;
  /// Column by column.
  std::vector<Point> points;
};

} // namespace

Expected<Game> positionOf(const Sources &sources, const Record &record,
                          const RecordOptions &options) {
  const std::optional<uint32_t> last = options.afterMove ? options.afterMove : record.shownMove;
  Replay replay(sources, record);
  for (const RecordEvent &event : record.events) {
    if (event.isMove() && replay.movesMade == last) {
      if (event.kind == RecordEvent::Kind::Stone || event.kind == RecordEvent::Kind::Pass)
        replay.toMove = event.player;
      break;
    }
    GAMEC_TRY(replay.apply(event));
  }
  if (last > replay.movesMade)
    return makeError("there is no move " + Twine(*last) + ": the record has " +
                     Twine(replay.movesMade));

  Game game = replay.position(options.toMove.value_or(replay.toMove));
  game.name = record.name;
  if (options.afterMove)
    game.name += " after move " + std::to_string(*options.afterMove);
  game.schedule = Turns::alternating(Player::Black)
                      .unroll(options.depth.value_or(Depth()).resolve(game.freeCells().size()));
  return game;
}

} // namespace gamec
