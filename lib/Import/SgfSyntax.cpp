#include "Import/SgfSyntax.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

static bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }
static bool isSpaceOrSemicolon(char c) { return c == ';' || llvm::isSpace(c); }

size_t findSgfGame(StringRef text) {
  const size_t first = text.size() - text.ltrim().size();
  for (size_t at = text.find('('); at != StringRef::npos; at = text.find('(', at + 1)) {
    StringRef rest = text.drop_front(at + 1).ltrim();
    if (!rest.consume_front(";"))
      continue;
    rest = rest.drop_while(isSpaceOrSemicolon);
    const StringRef name = rest.take_while(llvm::isAlpha);
    if (at == first || (!name.empty() && rest.drop_front(name.size()).ltrim().take_front() == "["))
      return at;
  }
  return StringRef::npos;
}

std::string sgfPropertyName(StringRef written) {
  if (written.size() <= 2)
    return written.upper();
  std::string name;
  for (char c : written)
    if (isCapital(c) && name.size() <= 2)
      name += c;
  return name;
}

StringRef findPositionProperty(StringRef text) {
  constexpr std::array<StringRef, 9> names = {"B", "W", "AB", "AW", "AE", "PL", "SZ", "GM", "RU"};
  for (size_t at = text.find('['); at != StringRef::npos; at = text.find('[', at + 1)) {
    const StringRef before = text.take_front(at).rtrim();
    size_t start = before.size();
    while (start != 0 && llvm::isAlpha(before[start - 1]))
      --start;
    if (llvm::is_contained(names, sgfPropertyName(before.drop_front(start))))
      return text.slice(start, at + 1);
  }
  return {};
}

StringRef swallowedTail(StringRef value) {
  const size_t open = value.rfind('[');
  if (open == StringRef::npos || value.find(']', open) != StringRef::npos)
    return {};
  // The lost `]` is either escaped or the end of a character.
  size_t start = open;
  while (start != 0 && (llvm::isAlpha(value[start - 1]) || isSpaceOrSemicolon(value[start - 1]) ||
                        value[start - 1] == '(' || value[start - 1] == ')'))
    --start;
  if (start == 0 || (value[start - 1] != ']' && llvm::isASCII(value[start - 1])))
    return {};
  const StringRef tail = value.drop_front(start).ltrim();
  const StringRef marks = tail.take_until([](char c) { return llvm::isAlpha(c) || c == '['; });
  const StringRef property = tail.drop_front(marks.size());
  if (property.front() == '[')
    return {};
  const bool matters =
      marks.contains(';') || findPositionProperty(property).data() == property.data();
  return matters ? tail : StringRef();
}

static bool startsProperty(StringRef text) {
  return text.size() > 2 && isCapital(text[0]) && isCapital(text[1]) && text[2] == '[';
}

SmallVector<UnescapedProperty, 8> takeLittleGolemHeader(StringRef &game) {
  constexpr size_t longestHeader = 2000;
  StringRef rest = game.take_front(longestHeader);
  if (!rest.consume_front("(") || !(rest = rest.ltrim()).consume_front(";"))
    return {};
  SmallVector<UnescapedProperty, 8> header;
  // The size comes after the names. It is what shows that a name has not run into a later node.
  bool endsWithSize = false;
  for (rest = rest.ltrim(); startsProperty(rest);) {
    const StringRef name = rest.take_front(2);
    const bool isPlayer = name == "PB" || name == "PW";
    size_t end = rest.find(']');
    while (isPlayer && end != StringRef::npos && !startsProperty(rest.drop_front(end + 1).ltrim()))
      end = rest.find(']', end + 1);
    const StringRef value = rest.slice(3, end);
    if (end == StringRef::npos || (isPlayer ? value.contains("(;") : value.contains('\\')))
      return {};
    if (name == "SO") {
      if (!endsWithSize || !value.contains_insensitive("littlegolem"))
        return {};
      game = game.drop_front(rest.data() - game.data());
      return header;
    }
    endsWithSize = name == "SZ" || (endsWithSize && !isPlayer);
    header.push_back({name, value});
    rest = rest.drop_front(end + 1).ltrim();
  }
  return {};
}

} // namespace gamec
