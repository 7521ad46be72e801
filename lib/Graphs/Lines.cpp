#include "Graphs/Lines.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {

bool Lines::advance() {
  constexpr size_t mostWords = 8;
  words.clear();
  while (words.empty() && !rest.empty()) {
    StringRef line;
    std::tie(line, rest) = rest.split('\n');
    for (line = line.ltrim(wordSeparators);
         !line.empty() && words.size() < mostWords && commentMarkOf(line).empty();
         line = line.drop_front(words.back().size()).ltrim(wordSeparators))
      words.push_back(line.take_front(line.find_first_of(wordSeparators)));
  }
  return !words.empty();
}

bool startsWithSpreadsheetError(StringRef text) {
  constexpr StringRef errors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                  "#NAME?", "#NUM!",   "#NULL!"};
  return llvm::any_of(errors,
                      [&](StringRef error) { return text.take_front(error.size()) == error; });
}

StringRef commentMarkOf(StringRef text) {
  if (text.take_front() == "%" || (text.take_front() == "#" && !startsWithSpreadsheetError(text)))
    return text.take_front();
  return text.take_front(text.take_front(2) == "//" ? 2 : 0);
}

bool isDigits(StringRef word) { return !word.empty() && llvm::all_of(word, llvm::isDigit); }

static StringRef withoutSign(StringRef word) {
  return word.drop_front(!word.empty() && (word.front() == '-' || word.front() == '+') ? 1 : 0);
}

static StringRef mantissaOf(StringRef word) {
  return word.take_until([](char c) { return c == 'e' || c == 'E'; });
}

bool isNumeral(StringRef word) {
  word = withoutSign(word);
  const StringRef mantissa = mantissaOf(word);
  return llvm::all_of(mantissa, [](char c) { return llvm::isDigit(c) || c == '.' || c == ','; }) &&
         llvm::any_of(mantissa, llvm::isDigit) &&
         (mantissa == word || isDigits(withoutSign(word.drop_front(mantissa.size() + 1))));
}

bool isZeroNumeral(StringRef word) {
  return isNumeral(word) && mantissaOf(word).find_first_of("123456789") == StringRef::npos;
}

std::optional<uint64_t> wholeNumberIn(StringRef word) {
  if (!isDigits(word))
    return std::nullopt;
  uint64_t value = 0;
  return word.getAsInteger(10, value) ? UINT64_MAX : value;
}

Expected<uint64_t> readWholeNumber(const Sources &sources, StringRef word) {
  if (const std::optional<uint64_t> value = wholeNumberIn(word))
    return *value;
  return sources.error(word, "expected a number, not '" + word + "'");
}

} // namespace gamec::graphs
