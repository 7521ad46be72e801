#include "Graphs/Formats.h"

#include "llvm/Support/Path.h"

namespace gamec::graphs {

bool Lines::advance() {
  constexpr StringRef separators = " \t\f\v,;";
  constexpr size_t mostWords = 8;
  words.clear();
  while (words.empty() && !rest.empty()) {
    StringRef line;
    std::tie(line, rest) = rest.split('\n');
    for (line = line.ltrim(separators); !line.empty() && words.size() < mostWords;
         line = line.drop_front(words.back().size()).ltrim(separators)) {
      if (line.front() == '#' || line.front() == '%' || line.take_front(2) == "//")
        break;
      words.push_back(line.take_front(line.find_first_of(separators)));
    }
  }
  return !words.empty();
}

std::string nameOfFile(const Sources &sources, StringRef text) {
  return llvm::sys::path::filename(sources.nameOf(text)).str();
}

Error tooManyVertices(const Sources &sources, StringRef where) {
  return sources.error(where, "more than the limit of " + Twine(mostVertices) + " vertices");
}

Error addEdge(const Sources &sources, StringRef where, Edge edge, std::vector<Edge> &edges) {
  if (edge.first == edge.second)
    return sources.error(where, "this edge is a loop, and a graph has none");
  if (edges.size() == mostEdges)
    return sources.error(where, "more than the limit of " + Twine(mostEdges) + " edges");
  edges.push_back(edge);
  return Error::success();
}

void warnOfRepeats(const Sources &sources, StringRef text, const Graph &graph,
                   std::vector<Edge> listed) {
  const size_t numEdges = graph.edges().size();
  if (listed.size() == numEdges)
    return;
  llvm::sort(listed);
  if (listed.size() != 2 * numEdges ||
      std::adjacent_find(listed.begin(), listed.end()) != listed.end())
    sources.warn(text.take_front(0), "this file lists " + Twine(listed.size()) +
                                         " edges, of which " + Twine(numEdges) +
                                         " differ; an edge that is repeated counts once");
}

Expected<Graph> readGraph(const Sources &sources, StringRef text) {
  if (!Lines(text).advance())
    return sources.error(text.take_front(0), "this file holds no graph");
  if (looksLikeGraph6(text))
    return readGraph6(sources, text);
  return looksLikeDimacs(text) ? readDimacs(sources, text) : readEdgeList(sources, text);
}

} // namespace gamec::graphs
