// Hex and Gomoku in SGF, as HexGui, MoHex, Morat, Little Golem, playhex and others write them.
#include "Import/GomokuRules.h"
#include "Import/Grid.h"
#include "Import/SgfChoice.h"
#include "Import/SgfDialect.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

#include <map>

namespace gamec {
namespace {

class SgfReader {
public:
  SgfReader(const Sources &sources, const SgfGame &game, SgfDialect dialect, SwapReading inDoubt)
      : sources(sources), game(game), dialect(dialect), inDoubt(inDoubt),
        program(game.wordOf("AP")) {
    record.game = dialect.game;
  }

  Expected<Record> run() {
    GAMEC_TRY(readSize());
    for (ArrayRef<SgfValue> rest = game.values; !rest.empty();) {
      const ArrayRef<SgfValue> node =
          rest.take_while([&](const SgfValue &value) { return value.node == rest.front().node; });
      if (dialect.variationsAreSearch && !record.shownMove && game.firstVariation &&
          node.front().node >= *game.firstVariation)
        record.shownMove = llvm::count_if(record.events, std::mem_fn(&RecordEvent::isMove));
      GAMEC_TRY(readNode(node));
      rest = rest.drop_front(node.size());
    }
    GAMEC_TRY(resolveSwaps());
    if (isFromPlayHex() && !record.events.empty() && record.events.back().kind == Kind::Add)
      sources.remark(record.events.back().where,
                     "playhex does not record who moves after this set-up; --to-move says it");
    if (isGomoku()) {
      const SgfValue *rules = game.find("RU");
      if (!rules && game.wordOf("GM") == "renju")
        rules = game.find("GM");
      GAMEC_TRY(compareGomokuRules(sources, rules ? rules->where : StringRef()));
    }
    return std::move(record);
  }

private:
  using Kind = RecordEvent::Kind;
  using Place = std::array<uint32_t, 2>;

  bool isGomoku() const { return record.game == RecordedGame::Gomoku; }
  bool isFromPlayHex() const { return StringRef(program).split(':').first == "playhex"; }

  Error readSize() {
    const SgfValue *size = nullptr;
    for (const SgfValue &value : game.values) {
      if (value.property != "SZ")
        continue;
      if (size)
        return sources.error(value.where, "a second board size", {{size->where, "first here"}});
      size = &value;
    }
    if (size)
      return readBoardSize(sources, size->where, size->word(), ':', record);
    if (isGomoku()) {
      record.size = {15, 15};
      sources.warn(game.where, "the record has no SZ, so the board is taken to be 15x15");
    }
    return Error::success();
  }

  Player playerOf(char letter) const {
    return (llvm::toLower(letter) == 'b') != dialect.whiteIsBlack ? Player::Black : Player::White;
  }

  /// As in Go, capitals go on after z on a board that needs them.
  std::string cellText(const SgfValue &value) const {
    return isGomoku() && std::max(record.size[0], record.size[1]) > 26 ? value.text()
                                                                       : value.word();
  }

  Expected<Place> readCell(const SgfValue &value, StringRef word) {
    const bool isPair = isLetterPair(word);
    auto index = [](char c) { return static_cast<uint32_t>(c >= 'a' ? c - 'a' : c - 'A' + 26); };
    const std::optional<Place> place =
        isPair ? Place{index(word[0]), index(word[1])} : takeGridName(word);
    if (!isPair && (!place || !word.empty()))
      return sources.error(value.where,
                           Twine("expected a cell, such as ") + (isGomoku() ? "'hh'" : "'c4'"));
    if (isGomoku() && std::exchange(usesPairs, isPair) == !isPair)
      return sources.error(value.where, "cells are written both as 'hh' and as 'h8', whose rows "
                                        "may count from opposite sides");
    return *place;
  }

  /// The corners of `a1:b2`, or one cell twice.
  Expected<std::array<Place, 2>> readRectangle(const SgfValue &value) {
    const std::string text = cellText(value);
    const auto [first, last] = StringRef(text).split(':');
    GAMEC_TRY_VALUE(from, readCell(value, first));
    GAMEC_TRY_VALUE(to, readCell(value, first.size() == text.size() ? first : last));
    const Place low = {std::min(from[0], to[0]), std::min(from[1], to[1])};
    const Place high = {std::max(from[0], to[0]), std::max(from[1], to[1])};
    const uint64_t area = (uint64_t{high[0]} - low[0] + 1) * (high[1] - low[1] + 1);
    if (area > limits::cells)
      return sources.error(value.where, "this rectangle is not on the board");
    if (record.events.size() + area > limits::recordEvents)
      return sources.error(value.where, "more than the limit of " + Twine(limits::recordEvents) +
                                            " moves and stones");
    return std::array<Place, 2>{low, high};
  }

  /// MoHex lists the sides of the board among the stones of their owner.
  Expected<bool> isSide(const SgfValue &value) const {
    const std::string word = value.word();
    const bool isBlacks = word == "north" || word == "south";
    if (isGomoku() || (!isBlacks && word != "east" && word != "west"))
      return false;
    if (value.property != (isBlacks ? "AB" : "AW"))
      return sources.error(value.where,
                           "the " + word + " side is " + (isBlacks ? "Black's" : "White's"));
    return true;
  }

  using SetupCells = std::map<Place, const SgfValue *>;

  Error addSetup(const SgfValue &value, Place place, SetupCells &cells) {
    const SgfValue &other = *cells.try_emplace(place, &value).first->second;
    if (other.property != value.property)
      return sources.error(value.where,
                           "the cell '" + gridName(place[0], place[1]) + "' is " +
                               (other.property == "AE" || value.property == "AE"
                                    ? "both set and cleared"
                                    : "both black and white"),
                           {{other.where, "it is first here"}});
    record.events.push_back({value.property == "AE" ? Kind::Remove : Kind::Add,
                             playerOf(value.property.back()), place, value.where});
    return Error::success();
  }

  Error readSetup(ArrayRef<SgfValue> node) {
    const size_t numEarlierEvents = record.events.size();
    SetupCells cells;
    bool listsSides = false;
    bool listsEmpty = false;
    for (const SgfValue &value : node) {
      if (!value.isSetup() || value.word().empty())
        continue;
      listsEmpty |= value.property == "AE";
      GAMEC_TRY_VALUE(side, isSide(value));
      listsSides |= side;
      if (side)
        continue;
      GAMEC_TRY_VALUE(corners, readRectangle(value));
      for (uint32_t column = corners[0][0]; column <= corners[1][0]; ++column)
        for (uint32_t row = corners[0][1]; row <= corners[1][1]; ++row)
          GAMEC_TRY(addSetup(value, {column, row}, cells));
    }
    if (listsSides && listsEmpty && numEarlierEvents == 0)
      takeRowsFromMoHex(cells);
    // playhex's editor writes the whole position, and no AE for the stones that it took away.
    if (!cells.empty() && !listsEmpty && isFromPlayHex())
      record.events.insert(record.events.begin() + static_cast<ptrdiff_t>(numEarlierEvents),
                           {Kind::Clear, Player::Black, {}, node.front().where});
    return Error::success();
  }

  /// MoHex's SZ is only the number of columns, but its set-up lists every cell.
  void takeRowsFromMoHex(const SetupCells &cells) {
    const uint32_t columns = record.size[0];
    const auto rows = static_cast<uint32_t>(cells.size() / columns);
    auto isOnBoard = [&](const auto &cell) {
      return cell.first[0] < columns && cell.first[1] < rows;
    };
    if (columns == record.size[1] && cells.size() <= limits::cells &&
        llvm::all_of(cells, isOnBoard))
      record.size[1] = rows;
  }

  Error readMove(const SgfValue &value) {
    std::string word = value.word();
    if (isGomoku()) {
      if (word == "swap-pieces")
        return sources.error(value.where,
                             "Gomoku has no swap of pieces; 'swap-sides' trades colours");
      if (word == "swap")
        word = "swap-sides";
      else if (word == "tt" && std::max(record.size[0], record.size[1]) <= 19)
        word = "pass";
    }
    // The next move may overrule this reading, in `resolveSwaps`.
    if (const auto kind = kindOfSpecialMove(word.empty() ? "pass" : word, SwapReading::Standard)) {
      record.events.push_back({*kind, playerOf(value.property[0]), {}, value.where});
      return Error::success();
    }
    GAMEC_TRY_VALUE(place, readCell(value, cellText(value)));
    record.events.push_back({Kind::Stone, playerOf(value.property[0]), place, value.where});
    return Error::success();
  }

  /// The order of a node's properties means nothing.
  Error readNode(ArrayRef<SgfValue> node) {
    GAMEC_TRY(readSetup(node));
    bool hasMove = false;
    for (const SgfValue &value : llvm::make_filter_range(node, std::mem_fn(&SgfValue::isMove))) {
      if (std::exchange(hasMove, true))
        return sources.error(value.where, "a second move in one node; expected ';' before it");
      GAMEC_TRY(readMove(value));
    }
    for (const SgfValue &value : node) {
      if (value.property != "PL")
        continue;
      const std::string word = value.word();
      if (word != "b" && word != "w" && word != "black" && word != "white")
        return sources.error(value.where, "expected the player to move, 'B' or 'W'");
      record.events.push_back({Kind::Turn, playerOf(word[0]), {}, value.where});
    }
    return Error::success();
  }

  /// What the writer's name says about `swap-pieces`.
  std::optional<SwapReading> swapOfProgram() const {
    if (dialect.isLittleGolem)
      return SwapReading::Standard;
    if (game.wordOf("US") == "twogtp.py")
      return SwapReading::Benzene;
    StringRef version = program;
    uint32_t minor = 0;
    if (!version.consume_front("hexgui:0.") || version.consumeInteger(10, minor))
      return std::nullopt;
    return minor <= 9 ? SwapReading::Benzene : SwapReading::Standard;
  }

  /// A swap of sides leaves the turn with the colour that swapped, and one of pieces does not.
  Error resolveSwaps() {
    const std::optional<SwapReading> ofProgram = swapOfProgram();
    const RecordEvent *first = nullptr;
    RecordEvent *swap = nullptr;
    uint32_t numMoves = 0;
    for (RecordEvent &event : record.events) {
      numMoves += event.isMove() ? 1 : 0;
      first = !first && event.isMove() ? &event : first;
      if (event.isSwap()) {
        swap = &event;
        if (numMoves == 2)
          swap->player = opponentOf(first->player);
      } else if (swap && (event.kind == Kind::Stone || event.kind == Kind::Pass ||
                          event.kind == Kind::Turn)) {
        const bool keepsTurn = event.player == swap->player;
        if (isGomoku() && !keepsTurn)
          return sources.error(event.where, "after a swap, the same colour is still to move",
                               {{swap->where, "the stones are taken to keep their colours here"}});
        if (keepsTurn && ofProgram != SwapReading::Standard)
          swap->kind = Kind::SwapSides;
        swap = nullptr;
      }
    }
    if (swap && !isFromPlayHex() && ofProgram.value_or(inDoubt) == SwapReading::Benzene)
      swap->kind = Kind::SwapSides;
    return Error::success();
  }

  const Sources &sources;
  const SgfGame &game;
  const SgfDialect dialect;
  const SwapReading inDoubt;
  const std::string program;
  Record record;
  /// How the last cell was written.
  std::optional<bool> usesPairs;
};

} // namespace

Expected<Record> readSgf(Sources &sources, StringRef text, StringRef choice, SwapReading inDoubt) {
  GAMEC_TRY_VALUE(chosen, chooseSgfGame(sources, text, choice));
  GAMEC_TRY_VALUE(dialect, identifySgfDialect(sources, chosen.game));
  Expected<Record> record = SgfReader(sources, chosen.game, dialect, inDoubt).run();
  if (record)
    record->name = chosen.name;
  return record;
}

} // namespace gamec
