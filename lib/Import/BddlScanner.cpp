#include "Import/BddlScanner.h"

#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::bddl {

static bool continuesWord(char c) { return llvm::isAlnum(c) || c == '_' || !llvm::isASCII(c); }

StringRef Scanner::peek() const {
  StringRef text = rest.ltrim();
  while (text.take_front() == "%")
    text = text.substr(text.find('\n')).ltrim();
  if (text.empty())
    return rest.take_front(0);
  const bool isWord = continuesWord(text[0]) || text[0] == '?' || text[0] == ':';
  return text.take_front(1 + (isWord ? text.drop_front().take_while(continuesWord).size() : 0));
}

bool Scanner::consume(StringRef word) {
  const StringRef next = peek();
  if (!next.equals_insensitive(word))
    return false;
  skipPast(next);
  return true;
}

Error Scanner::expect(StringRef word) {
  return consume(word) ? Error::success() : unexpected("'" + word + "'");
}

Error Scanner::expectEnd() const { return atEnd() ? Error::success() : unexpected("nothing more"); }

Error Scanner::unexpected(const Twine &what) const {
  const StringRef next = peek();
  if (next == "?c")
    return sources.error(next, "counters are not supported");
  return sources.error(next,
                       "expected " + what + (next.empty() ? "" : ", not '" + next.str() + "'"));
}

Expected<uint32_t> Scanner::number(StringRef what, uint32_t least, uint32_t most) {
  const StringRef digits = peek();
  if (digits.empty() || !llvm::all_of(digits, llvm::isDigit))
    return unexpected(what);
  uint32_t value = 0;
  if (digits.getAsInteger(10, value) || value > most)
    return sources.error(digits, what + " is over the limit of " + Twine(most));
  if (value < least)
    return sources.error(digits, what + " is at least " + Twine(least));
  skipPast(digits);
  return value;
}

Expected<StringRef> Scanner::name() {
  if (atEnd() || peek()[0] == ':')
    return unexpected("a name");
  const StringRef word = rest.drop_front(peek().begin() - rest.begin()).take_until([](char c) {
    return static_cast<uint8_t>(c) <= ' ' || c == '\x7f' || c == '%';
  });
  if (word.empty())
    return unexpected("a name");
  skipPast(word);
  return word;
}

Expected<Index> Scanner::index(StringRef axis, Usage usage) {
  const std::string parameter = "?" + axis.str();
  if (consume(axis.str() + "min"))
    return Index{Index::Base::First, 0};
  if (consume(axis.str() + "max"))
    return Index{Index::Base::Last, 0};
  if (usage != Usage::Init && consume(parameter)) {
    const int32_t sign = consume("+") ? 1 : consume("-") ? -1 : 0;
    if (sign == 0)
      return Index{Index::Base::Parameter, 0};
    GAMEC_TRY_VALUE(distance, number("a distance", 0, limits::cells));
    return Index{Index::Base::Parameter, sign * static_cast<int32_t>(distance)};
  }
  if (atEnd() || !llvm::isDigit(peek()[0]))
    return unexpected((usage == Usage::Init ? "" : "'" + parameter + "', ") + "'" + axis +
                      "min', '" + axis + "max' or a number");
  GAMEC_TRY_VALUE(value, number("an index", 1, limits::cells));
  return Index{Index::Base::First, static_cast<int32_t>(value) - 1};
}

Expected<Literal> Scanner::atom(Usage usage) {

  const StringRef start = peek();
  const Values allowed = consume("open")    ? Values(noStone)
                         : consume("black") ? stoneOf(Player::Black)
                         : consume("white") ? stoneOf(Player::White)
                                            : Values();
  if (allowed.empty())
    return unexpected("'open', 'black' or 'white'");
  GAMEC_TRY(expect("("));
  GAMEC_TRY_VALUE(column, index("x", usage));
  GAMEC_TRY(expect(","));
  GAMEC_TRY_VALUE(row, index("y", usage));
  GAMEC_TRY(expect(")"));
  return Literal{StringRef(start.begin(), rest.begin() - start.begin()), allowed, {column, row}};
}

Expected<Literal> Scanner::literal(Usage usage) {
  const StringRef start = peek();
  if (!consume("NOT"))
    return atom(usage);
  if (usage != Usage::Condition)
    return sources.error(start, "NOT does not say what the cell holds; use open, black or white");
  GAMEC_TRY(expect("("));
  size_t numOpen = 1;
  while (consume("("))
    ++numOpen;
  GAMEC_TRY_VALUE(negated, atom(usage));
  for (; numOpen > 0; --numOpen)
    GAMEC_TRY(expect(")"));
  negated.allowed = anyContent.without(negated.allowed);
  return negated;
}

Expected<Conjunction> Scanner::conjunction(Usage usage) {
  Conjunction literals;
  size_t numOpen = 0;
  while (!atEnd() && peek()[0] != ':') {
    if (consume("(")) {
      ++numOpen;
    } else if (numOpen > 0 && consume(")")) {
      --numOpen;
    } else {
      GAMEC_TRY_VALUE(next, literal(usage));
      literals.push_back(next);
    }
  }
  if (numOpen > 0)
    return sources.error(rest.take_front(0), "expected ')'");
  return literals;
}

} // namespace gamec::bddl
