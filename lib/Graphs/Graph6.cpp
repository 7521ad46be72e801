// graph6: the number of vertices, then the upper triangle of the adjacency matrix by columns.
#include "Graphs/Formats.h"
#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Graphs/SixBits.h"
#include "Support/Try.h"

#include "llvm/Support/MathExtras.h"

namespace gamec::graphs {

static uint64_t triangleLength(uint64_t numVertices) {
  return llvm::divideCeil(numVertices * (numVertices - 1) / 2, bitsPerCharacter);
}

/// One word of its alphabet would be an edge list with no edge. Of several, the first must have
/// the right length.
bool looksLikeGraph6(StringRef text) {
  Lines lines(text);
  lines.advance();
  StringRef code = lines.words[0];
  if (code.consume_front(">>"))
    return true;
  const bool hasAlphabet = llvm::all_of(code, isSixBits);
  size_t numLines = 0;
  for (Lines all(text); hasAlphabet && all.advance(); ++numLines)
    if (all.words.size() != 1 || !llvm::all_of(all.words[0].ltrim(":&"), isSixBits))
      return false;
  if (numLines <= 1)
    return hasAlphabet;
  const std::optional<uint64_t> count = consumeVertexCount(code);
  return count && code.size() == triangleLength(*count);
}

Expected<Graph> readGraph6(const Sources &sources, StringRef text) {
  GAMEC_TRY_VALUE(bits, readSixBits(sources, text, "graph6", ""));
  if (const uint64_t length = triangleLength(bits.numVertices); bits.code.size() != length)
    return sources.error(bits.start, "in graph6 this starts a graph of " + Twine(bits.numVertices) +
                                         " vertices, which takes " + Twine(length) +
                                         " more characters, not " + Twine(bits.code.size()));
  ListedEdges edges(sources, text);
  uint64_t bit = 0;
  for (uint32_t high = 1; high < bits.numVertices; ++high)
    for (uint32_t low = 0; low < high; ++low, ++bit)
      if (bits.isSet(bit))
        GAMEC_TRY(edges.add(bits.characterOf(bit), {Vertex{low}, Vertex{high}}));
  return edges.finish(numberedLabels(bits.numVertices));
}

} // namespace gamec::graphs
