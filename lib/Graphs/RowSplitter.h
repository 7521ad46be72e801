// Splits one row of a table into its fields.
#pragma once

#include "Graphs/Table.h"

#include <optional>
#include <string>

namespace gamec::graphs {

class RowSplitter {
public:
  static constexpr size_t mostColumns = 100'000;

  explicit RowSplitter(char separator);

  /// Splits the row at the start of `text`, and returns what follows it. Only a quoted field goes
  /// on past the end of a line.
  StringRef split(StringRef text);

  /// At most `mostColumns` of them.
  SmallVector<Field, 8> fields;
  /// A quote that opens a field and does not close it.
  std::optional<StringRef> badQuote;

private:
  bool endsField(StringRef text) const;
  bool endsWord(size_t offset) const;
  bool endsRow(StringRef text) const;
  bool endsRowInsideField(StringRef field, StringRef text) const;
  std::optional<Field> takeQuoted();
  std::optional<Field> takeInOtherQuotes();
  Field takePlain();

  const char separator;
  /// What is dropped around a field.
  std::string padding;
  StringRef rest;
  /// The fields so far that are not empty.
  size_t numNames = 0;
};

} // namespace gamec::graphs
