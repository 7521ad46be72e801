// graph6: the number of vertices, then the upper triangle of the adjacency matrix by columns, in
// characters of six bits each.
#include "Graphs/Formats.h"
#include "Support/Try.h"

namespace gamec::graphs {

static constexpr unsigned bitsPerCharacter = 6;

static bool isSixBits(char c) { return c >= '?' && c <= '~'; }
static unsigned sixBitsOf(char c) { return c - '?'; }

/// Each line is one word of its alphabet. As an edge list, that would have no edge.
bool looksLikeGraph6(StringRef text) {
  for (Lines lines(text); lines.advance();) {
    const StringRef word = lines.words[0];
    if (word.take_front(2) == ">>")
      return true;
    if (lines.words.size() != 1 || !llvm::all_of(word.ltrim(":&"), isSixBits))
      return false;
  }
  return true;
}

/// Takes one character, or '~' and three, or "~~" and six.
static std::optional<uint64_t> consumeSize(StringRef &code) {
  const size_t length = code.consume_front("~~") ? 6 : code.consume_front("~") ? 3 : 1;
  if (code.size() < length)
    return std::nullopt;
  uint64_t size = 0;
  for (char c : code.take_front(length))
    size = size << bitsPerCharacter | sixBitsOf(c);
  code = code.drop_front(length);
  return size;
}

static Expected<StringRef> onlyCodeIn(const Sources &sources, StringRef text) {
  StringRef code;
  for (Lines lines(text); lines.advance();) {
    for (StringRef word : lines.words) {
      if (word.consume_front(">>graph6<<") && word.empty())
        continue;
      if (StringRef(":&>").contains(word.front()))
        return sources.error(word.take_front(), "sparse6 and digraph6 are not read; graph6 is");
      if (!code.empty())
        return sources.error(word, "a file gives one graph, and this is a second one in graph6");
      code = word;
    }
  }
  if (const StringRef bad = code.drop_while(isSixBits); !bad.empty())
    return sources.error(bad.take_front(), "graph6 has only the characters from '?' to '~'");
  return code.empty() ? text.rtrim().take_back(0) : code;
}

Expected<Graph> readGraph6(const Sources &sources, StringRef text) {
  GAMEC_TRY_VALUE(code, onlyCodeIn(sources, text));
  const StringRef start = code.take_front();
  const uint64_t size = consumeSize(code).value_or(0);
  if (size == 0)
    return sources.error(start, "a graph needs a vertex, and this graph6 gives none");
  if (size > mostVertices)
    return tooManyVertices(sources, start);
  const uint64_t length = llvm::divideCeil(size * (size - 1) / 2, bitsPerCharacter);
  if (code.size() != length)
    return sources.error(start, "in graph6 this starts a graph of " + Twine(size) +
                                    " vertices, which takes " + Twine(length) +
                                    " more characters, not " + Twine(code.size()));
  std::vector<Edge> edges;
  uint64_t bit = 0;
  for (uint32_t high = 1; high < size; ++high) {
    for (uint32_t low = 0; low < high; ++low, ++bit) {
      const StringRef character = code.substr(bit / bitsPerCharacter, 1);
      if (sixBitsOf(character[0]) >> (bitsPerCharacter - 1 - bit % bitsPerCharacter) & 1)
        GAMEC_TRY(addEdge(sources, character, {Vertex{low}, Vertex{high}}, edges));
    }
  }
  return Graph(nameOfFile(sources, text), numberedLabels(size), std::move(edges));
}

} // namespace gamec::graphs
