// DIMACS: `p edge VERTICES EDGES`, then `e U V` for each edge, with vertices from 1.
#include "Graphs/Formats.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {
namespace {

class DimacsReader {
public:
  DimacsReader(const Sources &sources, StringRef text) : sources(sources), text(text) {}

  Expected<Graph> read() {
    for (Lines lines(text); lines.advance();)
      GAMEC_TRY(readLine(lines.words));
    Graph graph(nameOfFile(sources, text), numberedLabels(numVertices), edges);
    // Some files list each edge both ways, and count it once.
    if (numEdges != edges.size() && numEdges != graph.edges().size())
      return sources.error(numEdgesText, "this announces " + Twine(numEdges) +
                                             " edges, and the file has " + Twine(edges.size()));
    warnOfRepeats(sources, text, graph, std::move(edges));
    return graph;
  }

private:
  Error readLine(ArrayRef<StringRef> words) {
    const StringRef kind = words[0];
    // An `n` line gives a vertex a weight, which no game reads.
    if (llvm::toLower(kind.front()) == 'c' || kind.equals_insensitive("n"))
      return Error::success();
    if (kind.equals_insensitive("p"))
      return readHeader(words);
    if (!kind.equals_insensitive("e"))
      return sources.error(kind, "a line of a DIMACS graph starts with 'c', 'p' or 'e'");
    if (numVertices == 0)
      return sources.error(kind, "a line 'p edge VERTICES EDGES' must come before the edges");
    if (words.size() != 3)
      return sources.error(words.back(), "an edge is 'e' and two vertices");
    GAMEC_TRY_VALUE(from, vertex(words[1]));
    GAMEC_TRY_VALUE(to, vertex(words[2]));
    return addEdge(sources, words[1], {from, to}, edges);
  }

  Error readHeader(ArrayRef<StringRef> words) {
    if (numVertices != 0)
      return sources.error(words[0], "a DIMACS graph has one 'p' line");
    const std::string format = words.size() == 4 ? words[1].lower() : "";
    if (format != "edge" && format != "edges" && format != "col")
      return sources.error(words[0], "expected 'p edge VERTICES EDGES'");
    GAMEC_TRY(number(words[2]).moveInto(numVertices));
    if (numVertices == 0)
      return sources.error(words[2], "a graph needs a vertex");
    if (numVertices > mostVertices)
      return tooManyVertices(sources, words[2]);
    numEdgesText = words[3];
    return number(words[3]).moveInto(numEdges);
  }

  Expected<uint64_t> number(StringRef word) const {
    if (!llvm::all_of(word, llvm::isDigit))
      return sources.error(word, "expected a number, not '" + word + "'");
    uint64_t value = 0;
    return word.getAsInteger(10, value) ? UINT64_MAX : value;
  }

  Expected<Vertex> vertex(StringRef word) const {
    GAMEC_TRY_VALUE(value, number(word));
    if (value < 1 || value > numVertices)
      return sources.error(word, "the vertices of this graph go from 1 to " + Twine(numVertices));
    return static_cast<Vertex>(value - 1);
  }

  const Sources &sources;
  const StringRef text;
  uint64_t numVertices = 0, numEdges = 0;
  StringRef numEdgesText;
  std::vector<Edge> edges;
};

} // namespace

/// No line of an edge list has three such words.
bool looksLikeDimacs(StringRef text) {
  for (Lines lines(text); lines.advance();)
    if (lines.words.size() >= 3 && lines.words[1].front() != '-' && lines.words[2].front() != '{' &&
        (lines.words[0].equals_insensitive("p") || lines.words[0].equals_insensitive("e")))
      return true;
  return false;
}

Expected<Graph> readDimacs(const Sources &sources, StringRef text) {
  return DimacsReader(sources, text).read();
}

} // namespace gamec::graphs
