#include "Graphs/ListedNames.h"

#include "Graphs/Lines.h"

#include "llvm/ADT/StringExtras.h"

#include <cmath>
#include <optional>

namespace gamec::graphs {
namespace {

/// The 2 of 2.0 or of 2e+00. A name such as 1.000 or 1e5 may mean something else.
std::optional<uint32_t> wholeDecimalIn(StringRef name) {
  double value = 0;
  const bool mayGroupThousands = name.rsplit('.').second.size() == 3;
  if (!isNumeral(name) || name.find_first_of(".+") == StringRef::npos || mayGroupThousands ||
      !llvm::to_float(name, value) || value < 0 || value > INT32_MAX || value != std::floor(value))
    return std::nullopt;
  return static_cast<uint32_t>(value);
}

bool looksLikeNumber(StringRef name) {
  const bool hasFullWidthDigit = name >= "\uff10" && name.take_front(3) <= "\uff19";
  return hasFullWidthDigit || isNumeral(name) ||
         (llvm::isDigit(name.front()) && name.find_first_not_of("0123456789 '") == StringRef::npos);
}

std::string withoutEscapes(StringRef name) {
  std::string result;
  for (; !name.empty(); name = name.drop_front()) {
    if (name.take_front(2) == "\"\"" || name.take_front(2) == "\\\"")
      name = name.drop_front();
    result += name.front();
  }
  return result;
}

} // namespace

ListedNames::ListedNames(const Sources &sources, const Body &body) {
  bool hasDigits = false, areAllWhole = true;
  std::optional<StringRef> otherNumber, missing;
  for (Row row : body.rows) {
    for (const size_t column : {body.ends.from, body.ends.to}) {
      const StringRef name = fieldOf(row, column).text;
      hasDigits |= isDigits(name);
      if (name.empty() || isDigits(name) || isSameRow(row, body.heading))
        continue;
      areAllWhole = areAllWhole && wholeDecimalIn(name);
      if (!otherNumber && looksLikeNumber(name))
        otherNumber = name;
      if (!missing && isMissingValue(name))
        missing = name;
    }
  }
  mixesWholeNumbers = hasDigits && areAllWhole;
  if (hasDigits && !areAllWhole && otherNumber)
    sources.warn(*otherNumber, "this is read as a name, and not as a vertex's number");
  if (missing)
    sources.warn(*missing, "this is read as a name, though it could be a missing value");
}

std::string ListedNames::nameOf(Field field) const {
  // Columns are padded with zeros, so 007 is 7.
  if (const std::optional<uint64_t> number = wholeNumberIn(field.text))
    return *number <= INT32_MAX ? std::to_string(*number) : field.text.str();
  if (mixesWholeNumbers)
    return std::to_string(*wholeDecimalIn(field.text));
  return field.isQuoted ? withoutEscapes(field.text) : field.text.str();
}

} // namespace gamec::graphs
