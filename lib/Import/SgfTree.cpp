#include "Import/SgfTree.h"

#include "Support/Limits.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

std::string SgfValue::word() const {
  std::string result;
  for (size_t i = 0; i < where.size(); ++i) {
    const char c = where[i] == '\\' ? where[++i] : where[i];
    if (!llvm::isSpace(c))
      result += llvm::toLower(c);
  }
  return result;
}

namespace {

class SgfScanner {
public:
  SgfScanner(const Sources &sources, StringRef text) : sources(sources), rest(text.trim()) {}

  Expected<std::vector<SgfValue>> run() {
    const StringRef opening = rest.take_front(1);
    size_t open = 0;
    bool afterVariation = false;
    do {
      if (rest.empty())
        return sources.error(rest, "the record is cut short: expected ')'",
                             {{opening, "to match this '('"}});
      if (accept("(")) {
        ++open;
        afterVariation = false;
        if (!rest.empty() && rest.front() != ';')
          return sources.error(rest.take_front(1), "expected ';' after '('");
      } else if (open == 0) {
        return sources.error(opening, "expected '('");
      } else if (accept(")")) {
        --open;
        onMainLine = false;
        afterVariation = true;
      } else if (afterVariation) {
        return sources.error(rest.take_front(1), "expected '(' or ')' after a variation");
      } else if (accept(";")) {
        ++numNodes;
      } else if (Error error = readProperty()) {
        return error;
      }
    } while (open != 0);

    if (rest.empty())
      return std::move(values);
    return sources.error(rest.take_front(1), rest.front() == '('
                                                 ? "a second game; give each a file of its own"
                                                 : "expected the end of the file after the record");
  }

private:
  bool accept(StringRef mark) {
    const bool found = rest.consume_front(mark);
    rest = rest.ltrim();
    return found;
  }

  /// Old files spell names out, as in AddBlack, where only the capitals count.
  static std::string propertyName(StringRef written) {
    if (written.size() <= 2)
      return written.upper();
    std::string name;
    for (char c : written)
      if (c != llvm::toLower(c) && name.size() <= 2)
        name += c;
    return name;
  }

  Error readProperty() {
    const StringRef written = rest.take_while(llvm::isAlpha);
    if (written.empty())
      return sources.error(rest.take_front(1), "expected a property, such as 'B[c4]'");
    const std::string name = propertyName(written);
    rest = rest.drop_front(written.size()).ltrim();
    if (rest.empty() || rest.front() != '[')
      return sources.error(written, "expected '[' and a value after '" + written + "'");
    while (!rest.empty() && rest.front() == '[') {
      size_t end = 1;
      while (end < rest.size() && rest[end] != ']')
        end += rest[end] == '\\' ? 2 : 1;
      if (end >= rest.size())
        return sources.error(rest.take_front(1), "the record is cut short: this '[' has no ']'");
      if (values.size() == limits::recordEvents)
        return sources.error(written, "more than the limit of " + Twine(limits::recordEvents) +
                                          " moves and other values");
      if (onMainLine)
        values.push_back({name, rest.slice(1, end), numNodes - 1});
      rest = rest.drop_front(end + 1).ltrim();
    }
    return Error::success();
  }

  const Sources &sources;
  StringRef rest;
  std::vector<SgfValue> values;
  uint32_t numNodes = 0;
  bool onMainLine = true;
};

} // namespace

Expected<std::vector<SgfValue>> readSgfMainLine(const Sources &sources, StringRef text) {
  return SgfScanner(sources, text).run();
}

} // namespace gamec
