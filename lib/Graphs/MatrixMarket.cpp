// Matrix Market: a banner, the size of a square matrix, and its entries. Each that is not zero is
// an edge between its row and its column.
#include "Graphs/Formats.h"
#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {
namespace {

/// Some collections write one '%' before the banner, in place of two.
StringRef bannerOf(StringRef text) { return text.ltrim().split('\n').first.ltrim("% "); }

class MatrixMarketReader {
public:
  MatrixMarketReader(const Sources &sources, StringRef text)
      : sources(sources), text(text), lines(text), edges(sources, text) {}

  Expected<Graph> read() {
    GAMEC_TRY(readBanner());
    GAMEC_TRY(readSize());
    uint64_t numRead = 0;
    for (; lines.advance(); ++numRead)
      GAMEC_TRY(isDense ? readDenseEntry(lines.words) : readSparseEntry(lines.words));
    if (numRead != numEntries)
      return sources.error(sizeText, "this announces " + Twine(numEntries) +
                                         " entries, and the file has " + Twine(numRead));
    return edges.finish(numberedLabels(size));
  }

private:
  Error readBanner() {
    Lines banner(bannerOf(text));
    banner.advance();
    const ArrayRef<StringRef> words = banner.words;
    if (words.size() < 5 || !words[1].equals_insensitive("matrix") ||
        !(words[2].equals_insensitive("coordinate") || words[2].equals_insensitive("array")))
      return sources.error(words[0], "expected '%%MatrixMarket matrix', 'coordinate' or 'array', "
                                     "the type of the entries and their symmetry");
    isDense = words[2].equals_insensitive("array");
    isTriangle = !words[4].equals_insensitive("general");
    firstRowBelowDiagonal = words[4].equals_insensitive("skew-symmetric") ? 1 : 0;
    row = firstRowBelowDiagonal;
    if (!isTriangle)
      edges.markDirected(words[4]);
    return Error::success();
  }

  Error readSize() {
    if (!lines.advance() || lines.words.size() != (isDense ? 2 : 3))
      return sources.error(lines.words.empty() ? bannerOf(text) : lines.words[0],
                           "expected the size of the matrix, as 'ROWS COLUMNS" +
                               Twine(isDense ? "'" : " ENTRIES'"));
    const ArrayRef<StringRef> words = lines.words;
    sizeText = spanOf(words.front(), words.back());
    GAMEC_TRY(readVertexCount(sources, words[0]).moveInto(size));
    if (wholeNumberIn(words[1]) != size)
      return sources.error(sizeText, "the matrix of a graph is square, and this one has " +
                                         words[0] + " rows and " + words[1] + " columns");
    if (!isDense)
      return readWholeNumber(sources, words[2]).moveInto(numEntries);
    const uint64_t side = size - firstRowBelowDiagonal;
    numEntries = isTriangle ? side * (side + 1) / 2 : side * side;
    return Error::success();
  }

  Error readSparseEntry(ArrayRef<StringRef> words) {
    if (words.size() < 2)
      return sources.error(words[0], "an entry starts with its row and its column");
    GAMEC_TRY_VALUE(from, readVertexNumber(sources, words[0], size));
    GAMEC_TRY_VALUE(to, readVertexNumber(sources, words[1], size));
    const ArrayRef<StringRef> value = words.drop_front(2);
    if (!value.empty() && llvm::all_of(value, isZeroNumeral)) {
      if (!std::exchange(hasListedZero, true))
        sources.remark(value[0], "an entry that is zero is not an edge");
      return Error::success();
    }
    if (!value.empty())
      edges.leaveOut(value[0]);
    return edges.add(words[0], {from, to});
  }

  /// The entries come column by column.
  Error readDenseEntry(ArrayRef<StringRef> value) {
    if (!llvm::all_of(value, isNumeral))
      return sources.error(value[0], "expected the value of an entry");
    const Edge edge{Vertex{row}, Vertex{column}};
    const bool isInside = row < size && column < size;
    if (++row >= size) {
      ++column;
      row = isTriangle ? column + firstRowBelowDiagonal : 0;
    }
    if (!isInside || llvm::all_of(value, isZeroNumeral))
      return Error::success();
    return edges.add(value[0], edge);
  }

  const Sources &sources;
  const StringRef text;
  Lines lines;
  ListedEdges edges;
  bool isDense = false, isTriangle = false, hasListedZero = false;
  uint32_t size = 0, firstRowBelowDiagonal = 0;
  uint64_t numEntries = 0;
  StringRef sizeText;
  /// Of a dense matrix's next entry.
  uint32_t row = 0, column = 0;
};

} // namespace

bool looksLikeMatrixMarket(StringRef text) {
  StringRef banner = bannerOf(text);
  return text.ltrim().take_front() == "%" && banner.consume_front_insensitive("MatrixMarket") &&
         (text.ltrim().take_front(2) == "%%" || banner.ltrim().consume_front_insensitive("matrix"));
}

Expected<Graph> readMatrixMarket(const Sources &sources, StringRef text) {
  return MatrixMarketReader(sources, text).read();
}

} // namespace gamec::graphs
