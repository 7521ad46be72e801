// sparse6: ':', the number of vertices, and then pairs of a bit and a vertex. The bit steps the
// current vertex on. A greater vertex then becomes the current one, and any other is joined to it.
#include "Graphs/Formats.h"
#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Graphs/SixBits.h"
#include "Support/Try.h"

#include "llvm/Support/MathExtras.h"

namespace gamec::graphs {

bool looksLikeSparse6(StringRef text) {
  Lines lines(text);
  lines.advance();
  StringRef word = lines.words[0];
  return word.consume_front(">>sparse6<<") ||
         (lines.words.size() == 1 && word.consume_front(":") && !word.contains("-:"));
}

Expected<Graph> readSparse6(const Sources &sources, StringRef text) {
  GAMEC_TRY_VALUE(bits, readSixBits(sources, text, "sparse6", ":"));
  const unsigned width = llvm::Log2_32_Ceil(bits.numVertices);
  ListedEdges edges(sources, text);
  uint32_t current = 0;
  for (uint64_t bit = 0; bit + width < bits.numBits(); bit += width + 1) {
    uint32_t other = 0;
    for (unsigned offset = 1; offset <= width; ++offset)
      other = other << 1 | uint32_t{bits.isSet(bit + offset)};
    current += uint32_t{bits.isSet(bit)};
    if (std::max(current, other) >= bits.numVertices) {
      // Only the bits that fill the last character may lead past the last vertex.
      if (bits.numBits() - bit > bitsPerCharacter)
        return sources.error(bits.characterOf(bit), "in sparse6 this leads past the last of " +
                                                        Twine(bits.numVertices) + " vertices");
      break;
    }
    if (other > current)
      current = other;
    else
      GAMEC_TRY(edges.add(bits.characterOf(bit), {Vertex{other}, Vertex{current}}));
  }
  return edges.finish(numberedLabels(bits.numVertices));
}

} // namespace gamec::graphs
