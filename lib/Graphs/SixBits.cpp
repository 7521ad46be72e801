#include "Graphs/SixBits.h"

#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Support/Try.h"

namespace gamec::graphs {

std::optional<uint64_t> consumeVertexCount(StringRef &code) {
  const size_t length = code.consume_front("~~") ? 6 : code.consume_front("~") ? 3 : 1;
  if (code.size() < length)
    return std::nullopt;
  uint64_t count = 0;
  for (char c : code.take_front(length))
    count = count << bitsPerCharacter | (c - '?');
  code = code.drop_front(length);
  return count;
}

static Expected<StringRef> onlyCodeIn(const Sources &sources, StringRef text, StringRef format) {
  const std::string header = (">>" + format + "<<").str();
  StringRef code;
  for (Lines lines(text); lines.advance();) {
    for (StringRef word : lines.words) {
      if (word.consume_front(header) && word.empty())
        continue;
      if (!code.empty())
        return sources.error(word, "a file gives one graph, and this is a second one in " + format);
      code = word;
    }
  }
  return code.empty() ? text.rtrim().take_back(0) : code;
}

Expected<SixBitGraph> readSixBits(const Sources &sources, StringRef text, StringRef format,
                                  StringRef prefix) {
  GAMEC_TRY_VALUE(code, onlyCodeIn(sources, text, format));
  const StringRef start = code.take_front();
  if (!code.consume_front(prefix))
    return sources.error(start, "a graph in " + format + " starts with '" + prefix + "'");
  if (const StringRef bad = code.drop_while(isSixBits); !bad.empty())
    return sources.error(bad.take_front(), format + " has only the characters from '?' to '~'");
  const uint64_t count = consumeVertexCount(code).value_or(0);
  if (count == 0)
    return sources.error(start, "a graph needs a vertex, and this " + format + " gives none");
  if (count > mostVertices)
    return tooManyVertices(sources, start);
  return SixBitGraph{start, static_cast<uint32_t>(count), code};
}

} // namespace gamec::graphs
