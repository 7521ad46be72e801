#include "Graphs/RowSplitter.h"

#include "Graphs/Lines.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {

RowSplitter::RowSplitter(char separator) : separator(separator), padding(wordSeparators) {
  if (separator != ' ')
    llvm::erase_if(padding, [&](char c) { return c == separator; });
}

StringRef RowSplitter::split(StringRef text) {
  fields.clear();
  numNames = 0;
  badQuote.reset();
  for (rest = text.ltrim(padding); fields.size() < mostColumns; rest = rest.ltrim(padding)) {
    if (endsRow(rest)) {
      if (separator != ' ' && !fields.empty())
        fields.push_back({rest.take_front(0)});
      break;
    }
    const std::optional<Field> quoted = rest.front() == '"' ? takeQuoted() : takeInOtherQuotes();
    if (badQuote)
      break;
    fields.push_back(quoted ? *quoted : takePlain());
    numNames += fields.back().empty() ? 0 : 1;
    if (separator != ' ' && !(rest = rest.ltrim(padding)).consume_front(StringRef(&separator, 1)))
      break;
  }
  return rest.substr(rest.find('\n')).substr(1);
}

/// Whether a closing quote may come before `text`.
bool RowSplitter::endsField(StringRef text) const {
  const StringRef next = text.ltrim(padding);
  if (next.empty() || next.front() == '\n')
    return true;
  if (separator == ' ')
    return next.size() < text.size();
  return next.front() == separator || !commentMarkOf(next).empty() || next.front() == '{';
}

/// At the start of a field. Between separators, `#tag` is a name.
bool RowSplitter::endsRow(StringRef text) const {
  if (text.empty() || text.front() == '\n')
    return true;
  // NetworkX writes each edge's attributes after it, in braces.
  if (text.front() == '{')
    return numNames == 2;
  const StringRef mark = commentMarkOf(text);
  return !mark.empty() &&
         (separator == ' ' || fields.empty() || text.substr(mark.size(), 1).trim().empty());
}

/// After a space in `field`. A comment may follow the last name, but `Room #2` is one name.
bool RowSplitter::endsRowInsideField(StringRef field, StringRef text) const {
  if (numNames == 1 && (text.take_front(2) == "{}" || text.take_front(2) == "{'"))
    return true;
  const StringRef mark = commentMarkOf(text);
  if (mark.empty())
    return false;
  const StringRef next = text.substr(mark.size(), 1);
  constexpr size_t longestNumber = 40;
  const bool isNumber = field.size() <= longestNumber && isDigits(field.rtrim());
  return next.trim().empty() || isNumber || (numNames > 0 && !isDigits(next));
}

std::optional<Field> RowSplitter::takeQuoted() {
  const StringRef stops = separator == ' ' ? "\"\n" : "\"";
  for (size_t end = rest.find_first_of(stops, 1); end != StringRef::npos && rest[end] == '"';
       end = rest.find_first_of(stops, end + 1)) {
    if (endsField(rest.substr(end + 1))) {
      const Field field{rest.slice(1, end).trim(), true};
      rest = rest.substr(end + 1);
      return field;
    }
    // A quote inside a field is doubled, or has a backslash.
    if (rest[end - 1] != '\\' && rest[++end] != '"')
      break;
  }
  badQuote = rest.take_front();
  return std::nullopt;
}

/// These also stand in names, so they quote only a whole field.
std::optional<Field> RowSplitter::takeInOtherQuotes() {
  constexpr std::pair<StringRef, StringRef> quotes[] = {
      {"'", "'"}, {"\u201c", "\u201d"}, {"\u2018", "\u2019"}, {"\u201e", "\u201c"}};
  constexpr size_t longestField = 1000;
  for (const auto &[opening, closing] : quotes) {
    StringRef inside = rest.take_front(longestField);
    if (!inside.consume_front(opening))
      continue;
    inside = inside.split('\n').first;
    const size_t end = inside.find(closing);
    if (end == StringRef::npos || end == 0)
      continue;
    if (const StringRef after = rest.substr(opening.size() + end + closing.size());
        endsField(after)) {
      rest = after;
      return Field{inside.take_front(end).trim(), true};
    }
  }
  return std::nullopt;
}

/// A weight after the two ends may have a decimal comma.
bool RowSplitter::endsWord(size_t offset) const {
  const bool isDecimalComma = rest[offset] == ',' && fields.size() == 2 &&
                              rest.begin()[-1] != ',' && isDigits(rest.substr(offset + 1, 1));
  return wordSeparators.contains(rest[offset]) && !isDecimalComma;
}

Field RowSplitter::takePlain() {
  size_t end = 0;
  for (; end < rest.size() && rest[end] != '\n' && rest[end] != separator; ++end) {
    if (separator == ' ' ? endsWord(end)
                         : end > 0 && llvm::isSpace(rest[end - 1]) &&
                               endsRowInsideField(rest.take_front(end), rest.substr(end)))
      break;
  }
  const Field field{rest.take_front(end).rtrim(padding)};
  rest = rest.substr(end);
  return field;
}

} // namespace gamec::graphs
