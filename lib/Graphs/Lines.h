// The lines and words of a graph's file.
#pragma once

#include "Support/Sources.h"

#include <optional>

namespace gamec::graphs {

/// What stands between words where no format says otherwise.
constexpr StringRef wordSeparators = " \t\f\v,;";

/// Goes through the lines of a file that have words, without their comments.
class Lines {
public:
  explicit Lines(StringRef text) : rest(text) {}

  /// Moves to the first or the next line, if there is one.
  bool advance();

  /// Only the first few of a long line.
  SmallVector<StringRef, 8> words;

private:
  StringRef rest;
};

/// Such as `#N/A`, which is no comment.
bool startsWithSpreadsheetError(StringRef text);

/// The `#`, `%` or `//` that `text` starts with, or nothing.
StringRef commentMarkOf(StringRef text);

/// The text from the start of `first` to the end of `last`.
inline StringRef spanOf(StringRef first, StringRef last) {
  return {first.begin(), static_cast<size_t>(last.end() - first.begin())};
}

bool isDigits(StringRef word);
/// Any number, such as -1, 2.5e3 or 2,5.
bool isNumeral(StringRef word);
bool isZeroNumeral(StringRef word);

/// The value of digits. One that is too large for the type is past every limit as its greatest.
std::optional<uint64_t> wholeNumberIn(StringRef word);
Expected<uint64_t> readWholeNumber(const Sources &sources, StringRef word);

} // namespace gamec::graphs
