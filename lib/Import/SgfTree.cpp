#include "Import/SgfTree.h"

#include "Import/SgfDecoding.h"
#include "Import/SgfSyntax.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

std::string SgfValue::text() const {
  std::string unescaped;
  for (size_t i = 0; i < where.size(); ++i) {
    const bool isEscape = where[i] == '\\' && i + 1 < where.size();
    const char c = where[isEscape ? ++i : i];
    if (!isEscape || c != '\n')
      unescaped += c;
  }
  SmallVector<StringRef, 4> words;
  llvm::SplitString(unescaped, words);
  return llvm::join(words, " ");
}

std::string SgfValue::word() const {
  std::string result = StringRef(text()).lower();
  llvm::erase_if(result, llvm::isSpace);
  return result;
}

const SgfValue *SgfGame::find(function_ref<bool(const SgfValue &)> matches) const {
  const auto found = llvm::find_if(values, matches);
  return found == values.end() ? nullptr : &*found;
}

const SgfValue *SgfGame::find(StringRef property) const {
  return find([&](const SgfValue &value) { return value.property == property; });
}

std::string SgfGame::wordOf(StringRef property) const {
  const SgfValue *value = find(property);
  return value ? value->word() : "";
}

namespace {

class SgfScanner {
public:
  SgfScanner(const Sources &sources, const DecodedSgf &file)
      : sources(sources), rest(file.text.trim()), mayBeGarbled(!file.doubt.empty()) {}

  Expected<std::vector<SgfGame>> run(SgfGameFilter wanted) {
    GAMEC_TRY(skipProse());
    do {
      GAMEC_TRY(readGame());
      if (!wanted(games.back(), games.size() - 1))
        keepOnlyNames(games.back());
      GAMEC_TRY(skipProse());
    } while (!rest.empty());
    return std::move(games);
  }

private:
  bool accept(StringRef mark) {
    const bool found = rest.consume_front(mark);
    rest = rest.ltrim();
    return found;
  }

  /// Titles and mail headers are skipped, but not the pieces of a game that has lost a parenthesis.
  Error skipProse() {
    const StringRef prose = rest.take_front(findSgfGame(rest));
    const StringRef property = findPositionProperty(prose);
    const bool isAll = games.empty() && prose.size() == rest.size();
    if (isAll || (!property.empty() && prose.front() == '('))
      return Error::success();
    if (!property.empty())
      return sources.error(property, "this property is outside any game",
                           {{{}, "a game starts with '(;' and ends at the matching ')'"}});
    if (!games.empty() && prose.take_front() == ")")
      return sources.error(prose.take_front(), "this ')' closes nothing");
    rest = rest.drop_front(prose.size());
    return Error::success();
  }

  Error readGame() {
    const StringRef opening = rest.take_front(1);
    if (opening != "(")
      return sources.error(opening, "expected '('");
    GAMEC_TRY(count(opening));
    games.push_back({opening, {}});
    onMainLine = true;
    for (const UnescapedProperty &property : takeLittleGolemHeader(rest)) {
      GAMEC_TRY(count(property.name));
      games.back().values.push_back({property.name.str(), property.value, 0});
    }
    size_t open = games.back().values.empty() ? 0 : 1;
    numNodes = open;
    bool afterVariation = false;
    do {
      if (rest.empty())
        return sources.error(rest, "the record is cut short: expected ')'",
                             {{opening, "to match this '('"}});
      if (accept("(")) {
        if (open++ != 0 && !games.back().firstVariation)
          games.back().firstVariation = numNodes;
        afterVariation = false;
        if (!rest.empty() && rest.front() != ';')
          return sources.error(rest.take_front(1), "expected ';' after '('");
      } else if (accept(")")) {
        --open;
        onMainLine = false;
        afterVariation = true;
      } else if (afterVariation) {
        return sources.error(rest.take_front(1), "expected '(' or ')' after a variation");
      } else if (accept(";")) {
        ++numNodes;
      } else {
        GAMEC_TRY(readProperty());
      }
    } while (open != 0);
    return Error::success();
  }

  void keepOnlyNames(SgfGame &game) {
    std::vector<SgfValue> names;
    for (StringRef property : {"GN", "PB", "PW"})
      if (const SgfValue *value = game.find(property))
        names.push_back(*value);
    numKept -= game.values.size() - names.size();
    game.values = std::move(names);
  }

  Error count(StringRef where) {
    if (numKept++ <= limits::recordEvents)
      return Error::success();
    return sources.error(where, "more than the limit of " + Twine(limits::recordEvents) +
                                    " moves and other values");
  }

  Error readProperty() {
    const StringRef written = rest.take_while(llvm::isAlpha);
    if (written.empty())
      return sources.error(rest.take_front(1), "expected a property, such as 'B[c4]'");
    SgfValue value{sgfPropertyName(written), {}, numNodes - 1};
    rest = rest.drop_front(written.size()).ltrim();
    // MoHex writes an empty list as the name alone.
    if (rest.take_front() != "[" && !value.isSetup() && value.property != "LB")
      return sources.error(written, "expected '[' and a value after '" + written + "'");
    while (rest.take_front() == "[") {
      size_t end = 1;
      while (end < rest.size() && rest[end] != ']')
        end += rest[end] == '\\' ? 2 : 1;
      if (end >= rest.size())
        return sources.error(rest.take_front(1), "the record is cut short: this '[' has no ']'");
      value.where = rest.slice(1, end);
      if (onMainLine) {
        GAMEC_TRY(checkEnd(value));
        GAMEC_TRY(count(written));
        games.back().values.push_back(value);
      }
      rest = rest.drop_front(end + 1).ltrim();
    }
    return Error::success();
  }

  /// Programs escape comments, so there SGF's rule stands. Several leave names as they are.
  Error checkEnd(const SgfValue &value) {
    const StringRef tail = swallowedTail(value.where);
    const StringRef before = value.where.drop_back(tail.size()).rtrim();
    if (tail.empty() || (!mayBeGarbled && before.back() != ']'))
      return Error::success();
    const std::string message = "'" + tail.str() + "]' is inside the value of " + value.property +
                                ", but may not belong there";
    std::vector<Note> notes;
    if (before.back() == ']')
      notes.push_back({before.take_back(2), "this does not end the value; write '\\\\]' to end it "
                                            "with a backslash"});
    if (mayBeGarbled || value.property != "C")
      return sources.error(tail, message, notes);
    if (!std::exchange(hasWarned, true))
      sources.warn(tail, message, notes);
    return Error::success();
  }

  const Sources &sources;
  StringRef rest;
  const bool mayBeGarbled;
  std::vector<SgfGame> games;
  size_t numKept = 0;
  uint32_t numNodes = 0;
  bool onMainLine = true;
  bool hasWarned = false;
};

} // namespace

Expected<std::vector<SgfGame>> readSgfCollection(Sources &sources, StringRef file,
                                                 SgfGameFilter wanted) {
  GAMEC_TRY_VALUE(decoded, decodeSgf(sources, file));
  Expected<std::vector<SgfGame>> games = SgfScanner(sources, decoded).run(wanted);
  if (!games && !decoded.doubt.empty())
    return addNote(games.takeError(), decoded.doubt);
  return games;
}

} // namespace gamec
