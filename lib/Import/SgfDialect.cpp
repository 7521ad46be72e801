#include "Import/SgfDialect.h"

#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

bool isLetterPair(StringRef word) { return word.size() == 2 && llvm::all_of(word, llvm::isAlpha); }

namespace {

/// By the number in GM, from 1.
constexpr std::array<StringRef, 40> sgfGames = {"Go",
                                                "Othello",
                                                "chess",
                                                "Gomoku",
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
                                                "TwixT",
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
constexpr std::array<std::pair<StringRef, StringRef>, 14> littleGolemGames = {
    {{"hex", "Hex"},
     {"go", "Go"},
     {"havannah", "Havannah"},
     {"connect", "Connect6"},
     {"twixt", "TwixT"},
     {"gomoku", "Little Golem's Gomoku"},
     {"reversi", "Reversi"},
     {"amazons", "Amazons"},
     {"breakthrough", "Breakthrough"},
     {"chess", "chess"},
     {"shogi", "shogi"},
     {"dvonn", "Dvonn"},
     {"loa", "Lines of Action"},
     {"dots", "Dots and Boxes"}}};

/// Names that programs write in GM, beside those that have a number.
constexpr std::array<std::pair<StringRef, StringRef>, 7> otherNamesOfGames = {
    {{"gomoku+renju", "Gomoku"},
     {"renju", "Gomoku"},
     {"havannah", "Havannah"},
     {"pentago", "Pentago"},
     {"reversi", "Othello"},
     {"rex", "Rex"},
     {"y", "Y"}}};

/// `word` is the value of GM: a number, or a name as Morat writes it.
StringRef gameOfGm(StringRef word) {
  word.consume_front("+");
  if (uint32_t number = 0; !word.getAsInteger(10, number) && number - 1 < sgfGames.size())
    return sgfGames[number - 1];
  for (StringRef name : sgfGames)
    if (name.equals_insensitive(word))
      return name;
  for (const auto &[spelling, name] : otherNamesOfGames)
    if (spelling == word)
      return name;
  return "an unknown game";
}

bool isFromMorat(const SgfGame &game) {
  return StringRef(game.wordOf("AP")).take_while(llvm::isAlpha) == "morat";
}

Error refuseGame(const Sources &sources, const SgfValue &evidence, StringRef game,
                 ArrayRef<Note> notes = {}) {
  return sources.error(evidence.where,
                       "this is a record of " + game + ", not of Hex" +
                           (game.contains("Gomoku") ? " or of SGF's Gomoku, GM[4]" : " or Gomoku"),
                       notes);
}

bool isFromLittleGolem(const SgfGame &game) {
  return StringRef(game.wordOf("SO")).contains("littlegolem");
}

StringRef gameOfEvent(const SgfGame &game) {
  const std::string event = game.wordOf("EV");
  if (StringRef(event).contains('.') || isFromLittleGolem(game))
    for (const auto &[prefix, name] : littleGolemGames)
      if (StringRef(event).take_while(llvm::isAlpha) == prefix)
        return name;
  return {};
}

/// The first cell or rectangle that is written as in Go.
const SgfValue *findLetterPair(const SgfGame &game) {
  return game.find([](const SgfValue &value) {
    return (value.isMove() || value.isSetup()) &&
           isLetterPair(StringRef(value.word()).split(':').first);
  });
}

/// With neither GM nor an event that names the game, the moves must tell.
Error requireMovesOfHex(const Sources &sources, const SgfGame &game) {
  const SgfValue *first = game.find(std::mem_fn(&SgfValue::isMove));
  const SgfValue *pair = findLetterPair(game);
  if (const SgfValue *red = game.find("R"); red && isFromLittleGolem(game))
    return refuseGame(sources, *red, "TwixT");
  const Note goByDefault{{},
                         "a record with no GM is one of Go, unless it is Little Golem's; "
                         "Hex is GM[11], and Gomoku GM[4]"};
  for (StringRef property : {"KM", "HA"})
    if (const SgfValue *value = game.find(property))
      return refuseGame(sources, *value, "Go", goByDefault);
  const bool swaps =
      game.find([](const SgfValue &value) { return value.isMove() && value.word() == "swap"; });
  if (pair && !swaps &&
      (!first || first->property == "B" || game.find(std::mem_fn(&SgfValue::isSetup))))
    return refuseGame(sources, *pair, "Go", goByDefault);
  // Havannah also starts with W, but has RU.
  if (!pair && first && isFromLittleGolem(game) &&
      (first->property != "W" || first->word() != "resign" || game.find("RU")))
    return refuseGame(sources, *first, "another game on Little Golem");
  return Error::success();
}

} // namespace

Expected<SgfDialect> identifySgfDialect(const Sources &sources, const SgfGame &game) {
  if (const SgfValue *gm = game.find("GM")) {
    const StringRef name = gameOfGm(gm->word());
    if (name != "Hex" && name != "Gomoku")
      return refuseGame(sources, *gm, name);
    SgfDialect dialect{name == "Hex" ? RecordedGame::Hex : RecordedGame::Gomoku};
    dialect.whiteIsBlack = dialect.variationsAreSearch = isFromMorat(game);
    return dialect;
  }
  const StringRef named = gameOfEvent(game);
  if (named.empty())
    GAMEC_TRY(requireMovesOfHex(sources, game));
  else if (named != "Hex")
    return refuseGame(sources, *game.find("EV"), named);
  const SgfValue *first = game.find(std::mem_fn(&SgfValue::isMove));
  const bool hasPairs = findLetterPair(game) != nullptr;
  return SgfDialect{RecordedGame::Hex, hasPairs, hasPairs && first && first->property == "W"};
}

} // namespace gamec
