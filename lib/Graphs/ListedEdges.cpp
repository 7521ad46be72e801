#include "Graphs/ListedEdges.h"

#include "Graphs/Lines.h"
#include "Support/Try.h"

#include "llvm/Support/Path.h"

#include <algorithm>

namespace gamec::graphs {

Error ListedEdges::add(StringRef where, Edge edge) {
  if (size() == mostEdges)
    return sources.error(where, "more than the limit of " + Twine(mostEdges) + " edges");
  if (edge.first != edge.second)
    edges.push_back(edge);
  else if (++numLoops == 1)
    firstLoop = where;
  return Error::success();
}

void ListedEdges::markDirected(StringRef where) { firstDirection = firstDirection.value_or(where); }

void ListedEdges::leaveOut(StringRef value) { firstValue = firstValue.value_or(value); }

Graph ListedEdges::finish(std::vector<Label> labels) {
  Graph graph(llvm::sys::path::filename(sources.nameOf(text)).str(), std::move(labels), edges);
  if (firstValue)
    sources.remark(*firstValue,
                   "further columns such as this are left out: an edge is only its two ends");
  if (numLoops == 1)
    sources.warn(*firstLoop, "this edge is a loop, and is skipped");
  else if (numLoops > 1)
    sources.warn(*firstLoop,
                 "this edge is the first of " + Twine(numLoops) + " loops, which are skipped");
  warnOfRepeatsAndDirections(graph);
  return graph;
}

/// Nothing is lost if each edge is listed once each way.
void ListedEdges::warnOfRepeatsAndDirections(const Graph &graph) {
  const size_t numEdges = graph.edges().size();
  if (edges.size() == 2 * numEdges) {
    llvm::sort(edges);
    if (std::adjacent_find(edges.begin(), edges.end()) == edges.end())
      return;
  }
  if (firstDirection)
    sources.warn(*firstDirection, "this gives edges a direction, and they are read without it");
  if (edges.size() != numEdges)
    sources.warn(text.take_front(0), "this file lists " + Twine(edges.size()) +
                                         " edges, of which " + Twine(numEdges) +
                                         " differ; an edge that is repeated counts once");
}

Error tooManyVertices(const Sources &sources, StringRef where) {
  return sources.error(where, "more than the limit of " + Twine(mostVertices) + " vertices");
}

Expected<uint32_t> readVertexCount(const Sources &sources, StringRef word) {
  GAMEC_TRY_VALUE(count, readWholeNumber(sources, word));
  if (count == 0)
    return sources.error(word, "a graph needs a vertex");
  if (count > mostVertices)
    return tooManyVertices(sources, word);
  return count;
}

Expected<Vertex> readVertexNumber(const Sources &sources, StringRef word, uint32_t numVertices) {
  GAMEC_TRY_VALUE(number, readWholeNumber(sources, word));
  if (number < 1 || number > numVertices)
    return sources.error(word, "the vertices of this graph go from 1 to " + Twine(numVertices));
  return static_cast<Vertex>(number - 1);
}

} // namespace gamec::graphs
