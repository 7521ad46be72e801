// Piskvork's records: a header with the size, `column,row,milliseconds` from 1 for each move, then
// the players' names and a number for how play ended. Gomocup adds `winner,league`.
#include "Import/GomokuRules.h"
#include "Import/Record.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

namespace gamec {

/// What follows the program's name, or nothing on another line.
static StringRef psqSettings(StringRef line) {
  line = line.ltrim();
  if (!line.consume_front_insensitive("piskvorky") && !line.consume_front_insensitive("piskvork"))
    return {};
  return line.ltrim();
}

bool isPsqHeader(StringRef line) {
  const StringRef size = psqSettings(line).split(',').first.rtrim();
  return size.contains_insensitive('x') && llvm::isDigit(size.front()) &&
         llvm::isDigit(size.back());
}

namespace {

class PsqReader {
public:
  PsqReader(const Sources &sources, StringRef text) : sources(sources), rest(text) {
    record.name = llvm::sys::path::filename(sources.nameOf(text)).str();
    record.game = RecordedGame::Gomoku;
  }

  Expected<Record> run() {
    GAMEC_TRY(readHeader());
    StringRef line = takeLine();
    for (; looksLikeMove(line); line = takeLine())
      GAMEC_TRY(readMove(line));
    GAMEC_TRY_VALUE(league, readFooter(line));
    GAMEC_TRY(compareGomokuRules(sources, league));
    return std::move(record);
  }

private:
  /// The next line that is not blank, or nothing at the end.
  StringRef takeLine() {
    const StringRef line = rest.ltrim().take_until([](char c) { return c == '\n'; });
    rest = rest.ltrim().drop_front(line.size());
    return line.rtrim();
  }

  /// Two numbers with anything but a letter between them, so that a damaged move is no name.
  static bool looksLikeMove(StringRef line) {
    auto isMark = [](char c) { return !llvm::isAlnum(c); };
    line = line.drop_while(isMark);
    const StringRef after = line.drop_while(llvm::isDigit);
    const StringRef second = after.drop_while(isMark);
    return after.size() != line.size() && !after.empty() && isMark(after.front()) &&
           (second.empty() || llvm::isDigit(second.front()));
  }

  /// The players' levels and which of them starts have no bearing on the position.
  Error readHeader() {
    StringRef line = takeLine();
    for (; !isPsqHeader(line); line = takeLine())
      if (line.empty())
        return sources.error(line, "expected a header, such as 'Piskvorky 15x15, 11:11, 0'");
    const StringRef size = psqSettings(line).split(',').first.rtrim();
    std::string word = size.lower();
    llvm::erase_if(word, llvm::isSpace);
    return readBoardSize(sources, size, word, 'x', record);
  }

  Error readMove(StringRef line) {
    SmallVector<StringRef, 4> fields;
    line.split(fields, ',', 3);
    std::array<uint32_t, 2> place{};
    int64_t time = 0;
    if (fields.size() < 2 || fields.size() > 3 || fields[0].trim().getAsInteger(10, place[0]) ||
        fields[1].trim().getAsInteger(10, place[1]) ||
        (fields.size() == 3 && fields[2].trim().getAsInteger(10, time)))
      return sources.error(line, "expected a move as column,row,time, such as '8,8,0'");
    if (std::exchange(hasTimes, fields.size() == 3) && !hasTimes && rest.empty())
      return sources.error(line, "the record is cut short: this move has no time");
    if (place[0] - 1 >= record.size[0] || place[1] - 1 >= record.size[1])
      return sources.error(line, "this move is not on the " + Twine(record.size[0]) + "x" +
                                     Twine(record.size[1]) +
                                     " board; columns and rows count from 1");
    if (record.events.size() == limits::recordEvents)
      return sources.error(line,
                           "more than the limit of " + Twine(limits::recordEvents) + " moves");
    const Player player = record.events.size() % 2 == 0 ? Player::Black : Player::White;
    record.events.push_back({RecordEvent::Kind::Stone, player, {place[0] - 1, place[1] - 1}, line});
    return Error::success();
  }

  /// Returns the league, if there is one.
  Expected<StringRef> readFooter(const StringRef first) {
    StringRef league;
    for (StringRef line = first; !line.empty(); line = takeLine()) {
      if (isPsqHeader(line))
        return sources.error(line, "a second game; give each a file of its own");
      // A name can start with digits, but has no comma.
      const auto [winner, name] = line.split(',');
      const bool isResult =
          llvm::all_of(winner, llvm::isDigit) && llvm::any_of(name, llvm::isAlpha);
      if (looksLikeMove(line) && line.contains(','))
        return sources.error(line, "a move after the end of the moves",
                             {{first, "this line is no move, so it ends them"}});
      if (isResult)
        league = name.trim();
      else if (line.count(',') == 2)
        return sources.error(line, "expected a move as column,row,time, such as '8,8,0'");
    }
    return league;
  }

  const Sources &sources;
  StringRef rest;
  Record record;
  bool hasTimes = false;
};

} // namespace

Expected<Record> readPsq(const Sources &sources, StringRef text) {
  return PsqReader(sources, text).run();
}

} // namespace gamec
