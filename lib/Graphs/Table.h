// An edge list as rows of fields, which tabs, semicolons, commas, bars or spaces separate.
#pragma once

#include "Support/Sources.h"

#include "llvm/Support/Allocator.h"

#include <vector>

namespace gamec::graphs {

struct Field {
  /// Without its quotes.
  StringRef text;
  bool isQuoted = false;

  bool empty() const { return text.empty(); }
};

using Row = ArrayRef<Field>;

/// An empty field if the row is too short.
inline Field fieldOf(Row row, size_t column) { return column < row.size() ? row[column] : Field(); }

/// What spreadsheets, R and pandas write for a gap.
bool isMissingValue(StringRef text);

size_t numFilled(Row row);
/// Whether any row has more than two fields that are not empty.
bool hasFurtherColumns(ArrayRef<Row> rows);
/// The place of a row, for a message.
StringRef placeOf(Row row);

struct Table {
  /// Each has a field that is not empty.
  std::vector<Row> rows;
  /// The comment just above the first row, which may name the columns.
  Row caption;
  /// A space stands for any run of spaces, tabs, commas and semicolons.
  char separator = ' ';
  llvm::BumpPtrAllocator storage;

  /// A copy that lasts as long as the table.
  Row keep(Row row) { return row.copy(storage); }
};

Expected<Table> readTable(const Sources &sources, StringRef text);

} // namespace gamec::graphs
