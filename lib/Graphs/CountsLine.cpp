#include "Graphs/CountsLine.h"

#include "Graphs/Lines.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec::graphs {
namespace {

struct ListSize {
  uint64_t numVertices = 0, numEdges = 0;
  /// Of the names that are numbers.
  uint64_t least = 1, greatest = 0;
  bool areAllNumbers = true;

  explicit ListSize(ArrayRef<Row> rows) {
    llvm::DenseSet<StringRef> names;
    for (Row row : rows) {
      numEdges += row.size() > 1 ? 1 : 0;
      for (const Field &field : row.take_front(2))
        names.insert(field.text);
    }
    numVertices = names.size();
    for (StringRef name : names) {
      const std::optional<uint64_t> number = wholeNumberIn(name);
      areAllNumbers &= number.has_value();
      least = std::min(least, number.value_or(1));
      greatest = std::max(greatest, number.value_or(0));
    }
  }

  /// A count of vertices includes those at no edge.
  bool fitsVertices(uint64_t count) const {
    return count == numVertices || (count > numVertices && count >= greatest);
  }

  /// A list may have each edge both ways.
  bool fitsEdges(uint64_t count) const {
    return count == numEdges || (numEdges % 2 == 0 && count == numEdges / 2 && count > 2);
  }
};

} // namespace

std::optional<CountsLine> countsLineOf(ArrayRef<Row> rows) {
  const Row first = rows[0];
  // A sparse matrix gives its rows, its columns and its entries.
  const bool isMatrixSize = first.size() == 3 && first[0].text == first[1].text;
  if (rows.size() == 1 || (first.size() > 2 && !isMatrixSize) ||
      !llvm::all_of(first, [](Field field) { return isDigits(field.text); }))
    return std::nullopt;
  const ListSize size(rows.drop_front());
  const uint64_t front = *wholeNumberIn(first.front().text);
  const uint64_t back = *wholeNumberIn(first.back().text);
  const bool fits = size.fitsVertices(front) && size.fitsEdges(back);
  const bool isLoop = first.size() > 1 && first[0].text == first[1].text;
  const bool lacksWeight =
      first.size() == 2 && llvm::all_of(rows.drop_front(), [](Row row) { return row.size() > 2; });
  if (fits && (isLoop || lacksWeight) && size.areAllNumbers && size.greatest - size.least < front)
    return CountsLine{true, size.least, front};
  // Alone, it counts the vertices or the edges. A list that names a vertex alone names more.
  const bool fitsAlone =
      first.size() == 1 && (front == size.numVertices || size.fitsEdges(front) ||
                            (size.fitsVertices(front) && size.numEdges + 2 >= rows.size()));
  const bool fitsSwapped = back == size.numVertices && front == size.numEdges && front > 2;
  // The count of edges may be wrong, but vertices from 0 never reach their own count.
  const bool countsFromZero =
      first.size() == 2 && front == size.numVertices && size.least == 0 && front > size.greatest;
  if (size.numEdges > 0 && (fits || fitsAlone || fitsSwapped || countsFromZero))
    return CountsLine{false, 0, 0};
  return std::nullopt;
}

} // namespace gamec::graphs
