// Hex in SGF, as HexGui and Little Golem write it.
#include "Import/Grid.h"
#include "Import/Record.h"
#include "Import/SgfTree.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

#include <map>

namespace gamec {
namespace {

/// By the number in GM, from 1.
constexpr std::array<StringRef, 40> sgfGames = {"Go",
                                                "Othello",
                                                "chess",
                                                "Gomoku or Renju",
                                                "Nine Men's Morris",
                                                "backgammon",
                                                "Chinese chess",
                                                "shogi",
                                                "Lines of Action",
                                                "Ataxx",
                                                "Hex",
                                                "Jungle",
                                                "Neutron",
                                                "Philosopher's Football",
                                                "Quadrature",
                                                "Trax",
                                                "Tantrix",
                                                "Amazons",
                                                "Octi",
                                                "Gess",
                                                "Twixt",
                                                "Zertz",
                                                "Plateau",
                                                "Yinsh",
                                                "Punct",
                                                "Gobblet",
                                                "Hive",
                                                "Exxit",
                                                "Hnefatafl",
                                                "Kuba",
                                                "Tripples",
                                                "Chase",
                                                "Tumbling Down",
                                                "Sahara",
                                                "Byte",
                                                "Focus",
                                                "Dvonn",
                                                "Tamsk",
                                                "Gipf",
                                                "Kropki"};

/// Little Golem writes no GM, but starts an event's name with the game's.
constexpr std::array<std::pair<StringRef, StringRef>, 9> littleGolemGames = {
    {{"hex", "Hex"},
     {"go", "Go"},
     {"havannah", "Havannah"},
     {"connect", "Connect6"},
     {"twixt", "Twixt"},
     {"gomoku", "Gomoku"},
     {"reversi", "Reversi"},
     {"amazons", "Amazons"},
     {"dots", "Dots and Boxes"}}};

bool isLetterPair(StringRef word) { return word.size() == 2 && llvm::all_of(word, llvm::isAlpha); }
bool isSgfMove(const SgfValue &value) { return value.property == "B" || value.property == "W"; }
bool isSgfSetup(const SgfValue &value) {
  return value.property == "AB" || value.property == "AW" || value.property == "AE";
}

class SgfReader {
public:
  SgfReader(const Sources &sources, ArrayRef<SgfValue> values) : sources(sources), values(values) {}

  Expected<Record> run() {
    GAMEC_TRY(identifyGame());
    GAMEC_TRY(readSize());
    for (ArrayRef<SgfValue> rest = values; !rest.empty();) {
      const ArrayRef<SgfValue> node =
          rest.take_while([&](const SgfValue &value) { return value.node == rest.front().node; });
      GAMEC_TRY(readNode(node));
      rest = rest.drop_front(node.size());
    }
    resolveSwap();
    return std::move(record);
  }

private:
  using Kind = RecordEvent::Kind;

  const SgfValue *find(function_ref<bool(const SgfValue &)> matches) const {
    const SgfValue *found = llvm::find_if(values, matches);
    return found == values.end() ? nullptr : found;
  }
  const SgfValue *find(StringRef property) const {
    return find([&](const SgfValue &value) { return value.property == property; });
  }

  Error requireHex(const SgfValue &evidence, StringRef game, ArrayRef<Note> notes = {}) const {
    if (game == "Hex")
      return Error::success();
    return sources.error(evidence.where, "this is a record of " + game + ", not of Hex", notes);
  }

  Error identifyGame() {
    const SgfValue *gm = find("GM");
    if (!gm)
      return identifyUnmarkedGame();
    uint32_t number = 0;
    const bool known =
        !StringRef(gm->word()).getAsInteger(10, number) && number - 1 < sgfGames.size();
    return requireHex(*gm, known ? sgfGames[number - 1] : "an unknown game");
  }

  StringRef gameOfEvent(const SgfValue *event) const {
    const std::string word = event ? event->word() : "";
    for (const auto &[prefix, game] : littleGolemGames)
      if (StringRef(word).contains('.') && StringRef(word).take_while(llvm::isAlpha) == prefix)
        return game;
    return {};
  }

  Error identifyUnmarkedGame() {
    const SgfValue *event = find("EV");
    const StringRef named = gameOfEvent(event);
    if (!named.empty())
      GAMEC_TRY(requireHex(*event, named));

    const SgfValue *first = find(isSgfMove);
    const SgfValue *pair = find([](const SgfValue &value) {
      return (isSgfMove(value) || isSgfSetup(value)) && isLetterPair(value.word());
    });
    const SgfValue *site = find("SO");
    if (named.empty()) {
      const Note goByDefault{{},
                             "a record with no GM is one of Go, unless it is Little Golem's; "
                             "Hex is GM[11]"};
      for (StringRef property : {"KM", "HA"})
        if (const SgfValue *value = find(property))
          return requireHex(*value, "Go", goByDefault);
      const bool swaps =
          find([](const SgfValue &value) { return isSgfMove(value) && value.word() == "swap"; });
      if (pair && !swaps && (!first || first->property == "B" || find(isSgfSetup)))
        return requireHex(*pair, "Go", goByDefault);
      if (!pair && first && site && StringRef(site->word()).contains("littlegolem"))
        return requireHex(*first, "another game on Little Golem");
    }
    isLittleGolem = pair != nullptr;
    whiteIsBlack = isLittleGolem && first && first->property == "W";
    return Error::success();
  }

  Error readSize() {
    const SgfValue *size = nullptr;
    for (const SgfValue &value : values) {
      if (value.property != "SZ")
        continue;
      if (size)
        return sources.error(value.where, "a second board size", {{size->where, "first here"}});
      size = &value;
    }
    return size ? readBoardSize(sources, size->where, size->word(), ':', record) : Error::success();
  }

  Player playerOf(char letter) const {
    return (llvm::toLower(letter) == 'b') != whiteIsBlack ? Player::Black : Player::White;
  }

  Error addAtCell(Kind kind, const SgfValue &value) {
    const std::string word = value.word();
    StringRef rest = word;
    std::optional<std::array<uint32_t, 2>> place = takeGridName(rest);
    if (isLetterPair(word))
      place = {static_cast<uint32_t>(word[0] - 'a'), static_cast<uint32_t>(word[1] - 'a')};
    else if (!place || !rest.empty())
      return sources.error(value.where, "expected a cell, such as 'c4'");
    record.events.push_back({kind, playerOf(value.property.back()), *place, value.where});
    return Error::success();
  }

  Error readSetup(ArrayRef<SgfValue> node) {
    std::map<std::array<uint32_t, 2>, const SgfValue *> seen;
    for (const SgfValue &value : node) {
      if (!isSgfSetup(value) || value.word().empty())
        continue;
      GAMEC_TRY(addAtCell(value.property == "AE" ? Kind::Remove : Kind::Add, value));
      const SgfValue &other = *seen.try_emplace(record.events.back().place, &value).first->second;
      if (other.property != value.property)
        return sources.error(value.where,
                             "the cell '" + value.word() + "' is " +
                                 (other.property == "AE" || value.property == "AE"
                                      ? "both set and cleared"
                                      : "both black and white"),
                             {{other.where, "it is first here"}});
    }
    return Error::success();
  }

  Error readMove(const SgfValue &value) {
    const std::string word = value.word();
    for (const auto &[spelling, kind] : {std::pair("", Kind::Pass),
                                         {"pass", Kind::Pass},
                                         {"resign", Kind::Resign},
                                         {"forfeit", Kind::Resign},
                                         {"swap-sides", Kind::SwapSides},
                                         {"swap-pieces", Kind::SwapPieces},
                                         {"swap", Kind::SwapPieces}}) {
      if (word == spelling) {
        record.events.push_back({kind, playerOf(value.property[0]), {}, value.where});
        return Error::success();
      }
    }
    return addAtCell(Kind::Stone, value);
  }

  /// The order of a node's properties means nothing.
  Error readNode(ArrayRef<SgfValue> node) {
    GAMEC_TRY(readSetup(node));
    bool hasMove = false;
    for (const SgfValue &value : llvm::make_filter_range(node, isSgfMove)) {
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

  /// Old versions of HexGui write swap-pieces for swap-sides. Only after a swap of pieces does the
  /// first mover's colour move next.
  void resolveSwap() {
    std::vector<RecordEvent> &events = record.events;
    const auto first = llvm::find_if(events, std::mem_fn(&RecordEvent::isMove));
    const auto swap = llvm::find_if(
        events, [](const RecordEvent &event) { return event.kind == Kind::SwapPieces; });
    if (isLittleGolem || swap == events.end())
      return;
    const auto next = std::find_if(swap, events.end(), [](const RecordEvent &event) {
      return event.kind == Kind::Stone || event.kind == Kind::Pass || event.kind == Kind::Turn;
    });
    const SgfValue *program = find("AP");
    if (next != events.end() ? next->player != first->player
                             : program && program->word().rfind("hexgui:0.", 0) == 0 &&
                                   program->word().rfind("hexgui:0.10", 0) != 0)
      swap->kind = Kind::SwapSides;
  }

  const Sources &sources;
  const ArrayRef<SgfValue> values;
  Record record;
  bool isLittleGolem = false;
  /// The player written W joins top and bottom.
  bool whiteIsBlack = false;
};

} // namespace

Expected<Record> readSgf(const Sources &sources, StringRef text) {
  GAMEC_TRY_VALUE(values, readSgfMainLine(sources, text));
  Expected<Record> record = SgfReader(sources, values).run();
  if (record)
    record->name = llvm::sys::path::filename(sources.nameOf(text)).str();
  return record;
}

} // namespace gamec
