#include "Graphs/DotLexer.h"

#include "Graphs/Lines.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {
namespace {

/// Stops at a comment that is never closed.
StringRef afterSpaceAndComments(StringRef text) {
  while (true) {
    text = text.ltrim();
    if (text.take_front() == "#" || text.take_front(2) == "//")
      text = text.substr(text.find('\n'));
    else if (text.take_front(2) == "/*" && text.find("*/", 2) != StringRef::npos)
      text = text.drop_front(text.find("*/", 2) + 2);
    else
      return text;
  }
}

DotToken takeToken(StringRef &rest, size_t length, DotToken::Kind kind, std::string value) {
  const StringRef text = rest.take_front(length);
  rest = rest.substr(length);
  return {kind, text, std::move(value)};
}

DotToken takeUnclosed(StringRef &rest) { return takeToken(rest, 1, DotToken::Kind::Unclosed, ""); }

DotToken takeQuotedId(StringRef &rest) {
  std::string value;
  for (size_t index = 1; index < rest.size(); ++index) {
    const StringRef pair = rest.substr(index, 2);
    if (pair.front() == '"')
      return takeToken(rest, index + 1, DotToken::Kind::Id, std::move(value));
    if (pair == "\\\"" || pair == "\\\\" || pair == "\\\n") {
      value += pair[1] == '"' ? "\"" : pair[1] == '\n' ? "" : "\\\\";
      ++index;
    } else {
      value += pair.front();
    }
  }
  return takeUnclosed(rest);
}

/// `"a" + "b"` is one id.
DotToken takeJoinedId(StringRef &rest) {
  DotToken token = takeQuotedId(rest);
  while (token.isId()) {
    StringRef next = afterSpaceAndComments(rest);
    if (!next.consume_front("+") || (next = afterSpaceAndComments(next)).take_front() != "\"")
      break;
    rest = next;
    DotToken part = takeQuotedId(rest);
    if (!part.isId())
      return part;
    token.text = spanOf(token.text, part.text);
    token.value += part.value;
  }
  return token;
}

DotToken takeHtmlId(StringRef &rest) {
  size_t depth = 0;
  for (size_t index = 0; index < rest.size(); ++index) {
    if (rest[index] == '<')
      ++depth;
    else if (rest[index] == '>' && --depth == 0)
      return takeToken(rest, index + 1, DotToken::Kind::Id, rest.slice(1, index).str());
  }
  return takeUnclosed(rest);
}

bool isIdCharacter(char c) { return llvm::isAlnum(c) || c == '_' || !llvm::isASCII(c); }

/// Letters after a number stay with it, so that `1a` is one vertex.
size_t plainIdLength(StringRef text) {
  const size_t sign = text.front() == '-' ? 1 : 0;
  const StringRef number =
      text.drop_front(sign).take_while([](char c) { return llvm::isDigit(c) || c == '.'; });
  const size_t length = llvm::any_of(number, llvm::isDigit) ? sign + number.size() : 0;
  return length + text.drop_front(length).take_while(isIdCharacter).size();
}

} // namespace

DotToken takeDotToken(StringRef &rest) {
  const StringRef before = rest;
  rest = afterSpaceAndComments(rest);
  if (rest.empty())
    return {DotToken::Kind::End, before.take_front(0), ""};
  if (rest.front() == '"')
    return takeJoinedId(rest);
  if (rest.front() == '<')
    return takeHtmlId(rest);
  const StringRef pair = rest.take_front(2);
  if (pair == "/*")
    return takeUnclosed(rest);
  if (pair == "--" || pair == "->")
    return takeToken(rest, 2, DotToken::Kind::Symbol, pair.str());
  const StringRef word = rest.take_front(plainIdLength(rest));
  if (word.empty())
    return takeToken(rest, 1, DotToken::Kind::Symbol, rest.take_front().str());
  for (StringRef keyword : {"strict", "graph", "digraph", "subgraph", "node", "edge"})
    if (word.equals_insensitive(keyword))
      return takeToken(rest, word.size(), DotToken::Kind::Keyword, keyword.str());
  return takeToken(rest, word.size(), DotToken::Kind::Id, word.str());
}

} // namespace gamec::graphs
