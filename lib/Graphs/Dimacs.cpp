// DIMACS: `p edge VERTICES EDGES`, then `e U V` for each edge, with vertices from 1. PACE's .gr
// has the name of its problem in place of `edge`, and no `e`.
#include "Graphs/Formats.h"
#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::graphs {
namespace {

bool isKind(StringRef word, StringRef kinds) {
  return word.size() == 1 && kinds.contains(llvm::toLower(word.front()));
}

/// A comment, a vertex's weight, or a descriptor of how a geometric graph was made.
bool isSkippedLine(ArrayRef<StringRef> words) {
  return llvm::toLower(words[0].front()) == 'c' || isKind(words[0], "ndvx");
}

bool isEdgeLine(ArrayRef<StringRef> words, StringRef kinds) {
  return words.size() >= 3 && isKind(words[0], kinds) && isDigits(words[1]) && isDigits(words[2]);
}

class DimacsReader {
public:
  DimacsReader(const Sources &sources, StringRef text)
      : sources(sources), text(text), edges(sources, text) {}

  Expected<Graph> read() {
    for (Lines lines(text); lines.advance();)
      GAMEC_TRY(readLine(lines.words));
    Graph graph = edges.finish(numberedLabels(numVertices));
    // Some files list each edge both ways and count it once, and some do not count loops.
    for (const size_t count : {edges.size() - edges.loops(), graph.edges().size()})
      if (numEdges >= count && numEdges <= count + edges.loops())
        return graph;
    return sources.error(numEdgesText, "this announces " + Twine(numEdges) +
                                           " edges, and the file has " + Twine(edges.size()));
  }

private:
  Error readLine(ArrayRef<StringRef> words) {
    const StringRef kind = words[0];
    if (isSkippedLine(words))
      return Error::success();
    if (isKind(kind, "p"))
      return readHeader(words);
    if (!isKind(kind, "ea") && !isDigits(kind))
      return sources.error(kind, "a line of a DIMACS graph starts with 'c', 'p' or 'e'");
    if (numVertices == 0)
      return sources.error(kind, "a line 'p edge VERTICES EDGES' must come before the edges");
    if (isKind(kind, "a"))
      edges.markDirected(kind);
    const ArrayRef<StringRef> ends = words.drop_front(isDigits(kind) ? 0 : 1);
    if (ends.size() < 2)
      return sources.error(words.back(), "an edge has two vertices");
    if (ends.size() > 2)
      edges.leaveOut(ends[2]);
    GAMEC_TRY_VALUE(from, readVertexNumber(sources, ends[0], numVertices));
    GAMEC_TRY_VALUE(to, readVertexNumber(sources, ends[1], numVertices));
    return edges.add(ends[0], {from, to});
  }

  Error readHeader(ArrayRef<StringRef> words) {
    if (numVertices != 0)
      return sources.error(words[0], "a DIMACS graph has one 'p' line");
    if (words.size() != 4 || words[1].contains_insensitive("cnf") ||
        words[1].equals_insensitive("hs"))
      return sources.error(words[0], "expected 'p edge VERTICES EDGES'");
    GAMEC_TRY(readVertexCount(sources, words[2]).moveInto(numVertices));
    numEdgesText = words[3];
    return readWholeNumber(sources, words[3]).moveInto(numEdges);
  }

  const Sources &sources;
  const StringRef text;
  uint32_t numVertices = 0;
  uint64_t numEdges = 0;
  StringRef numEdgesText;
  ListedEdges edges;
};

/// An edge list may have a vertex `p`, so an unknown problem counts only if an edge follows.
bool isProblemLine(Lines lines) {
  const SmallVector<StringRef, 8> words = lines.words;
  if (words.size() < 3 || !isKind(words[0], "p"))
    return false;
  for (StringRef problem : {"edge", "edges", "col", "ds", "tw", "td", "cep", "sp"})
    if (words[1].equals_insensitive(problem) && words[2].front() != '{')
      return true;
  if (words.size() < 4 || words[1].size() < 2 || !llvm::all_of(words[1], llvm::isAlpha) ||
      !isDigits(words[2]) || !isDigits(words[3]))
    return false;
  while (lines.advance())
    if (!isSkippedLine(lines.words))
      return isEdgeLine(lines.words, "ea") || llvm::all_of(lines.words, isDigits);
  return false;
}

} // namespace

/// A file with a stray line above its `p` line, or without that line, is also taken, so that the
/// error says so.
bool looksLikeDimacs(StringRef text) {
  constexpr size_t mostStrayLines = 10;
  size_t numStrayLines = 0;
  bool hasEdge = false;
  for (Lines lines(text); lines.advance();) {
    if (isEdgeLine(lines.words, "e"))
      hasEdge = true;
    else if (isProblemLine(lines) && (numStrayLines == 0 || lines.words.size() == 4))
      return true;
    else if (!isSkippedLine(lines.words) && ++numStrayLines > mostStrayLines)
      break;
  }
  return hasEdge && numStrayLines == 0;
}

Expected<Graph> readDimacs(const Sources &sources, StringRef text) {
  return DimacsReader(sources, text).read();
}

} // namespace gamec::graphs
