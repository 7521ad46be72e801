// The ways in which people write an adjacency matrix.
#include "Graphs/ColumnNames.h"
#include "Graphs/Lines.h"
#include "Graphs/OtherLayouts.h"
#include "Graphs/UnreadFormats.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {
namespace {

bool isBit(Field field) {
  const auto [units, fraction] = field.text.split('.');
  return (units == "0" || units == "1") && (fraction.empty() || isZeroNumeral(fraction));
}

/// Rows of bits with nothing between them, perhaps under their count.
bool isPackedMatrix(ArrayRef<Row> rows) {
  if (wholeNumberIn(rows[0][0].text) == rows.size() - 1)
    rows = rows.drop_front();
  return rows.size() > 1 && llvm::all_of(rows, [&](Row row) {
           return row.size() == 1 && row[0].text.size() == rows.size() &&
                  row[0].text.find_first_not_of("01") == StringRef::npos;
         });
}

/// A matrix of any shape, or a triangle of one. As a list it would have at most one edge.
bool isAllBits(ArrayRef<Row> rows) {
  return rows.size() > 2 && hasFurtherColumns(rows) && llvm::all_of(rows.drop_front(), [](Row row) {
           return llvm::all_of(row, [](Field field) { return field.empty() || isBit(field); });
         });
}

/// Whether the last `size` rows end in a matrix that has only bits, or nothing on its diagonal.
bool endsInSquareMatrix(ArrayRef<Row> rows, size_t size) {
  if (size < 3 || (rows.size() != size && rows.size() != size + 1) || !hasFurtherColumns(rows))
    return false;
  bool areBits = true, hasEmptyDiagonal = true;
  for (size_t index = 0; index < size; ++index) {
    const Row row = rows.take_back(size)[index];
    if (row.size() != rows.back().size())
      return false;
    const Row entries = row.take_back(size);
    auto isBlank = [&](const Field &field) {
      return field.empty() || (field.text == "-" && &field == &entries[index]);
    };
    if (!llvm::all_of(entries,
                      [&](const Field &field) { return isBlank(field) || isNumeral(field.text); }))
      return false;
    areBits &= llvm::all_of(entries, isBit);
    hasEmptyDiagonal &= isBlank(entries[index]) || isZeroNumeral(entries[index].text);
  }
  return areBits || hasEmptyDiagonal;
}

/// The first row ends in the names that start the others.
bool hasSameRowsAndColumns(ArrayRef<Row> rows) {
  const size_t size = rows.size() - 1;
  if (size < 2 || rows[0].size() < size ||
      (size == 2 && (!rows[0][0].empty() || !isNumeral(rows[1].back().text))))
    return false;
  for (size_t index = 0; index < size; ++index)
    if (rows[index + 1].size() != size + 1 ||
        rows[index + 1][0].text != rows[0].take_back(size)[index].text)
      return false;
  return true;
}

/// Names such as `a` or `node1` are more likely the vertices of a matrix.
bool namesEnds(Row row) {
  const std::optional<EndColumns> ends = pairedColumnsOf(row);
  return ends && kindOfColumn(row[ends->from].text) == ColumnKind::Vertex &&
         !llvm::any_of(row[ends->from].text, llvm::isDigit);
}

} // namespace

Error refuseMatrix(const Sources &sources, ArrayRef<Row> rows) {
  const size_t width = rows.back().size();
  const bool isMatrix = hasSameRowsAndColumns(rows) || isPackedMatrix(rows) || isAllBits(rows) ||
                        endsInSquareMatrix(rows, width) || endsInSquareMatrix(rows, width - 1);
  if (isMatrix && !namesEnds(rows[0]))
    return refuseFormat(sources, placeOf(rows[0]), "an adjacency matrix");
  return Error::success();
}

} // namespace gamec::graphs
