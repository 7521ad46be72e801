// From the edges that a file lists to a simple undirected graph, with a message for all that is
// lost.
#pragma once

#include "Graphs/Graph.h"
#include "Support/Sources.h"

namespace gamec::graphs {

class ListedEdges {
public:
  ListedEdges(const Sources &sources, StringRef text) : sources(sources), text(text) {}

  Error add(StringRef where, Edge edge);
  /// Records that the file gives its edges a direction.
  void markDirected(StringRef where);
  /// Records a weight or other value beside an edge.
  void leaveOut(StringRef value);

  /// With repeats and loops.
  size_t size() const { return edges.size() + numLoops; }
  size_t loops() const { return numLoops; }

  Graph finish(std::vector<Label> labels);

private:
  void warnOfRepeatsAndDirections(const Graph &graph);

  const Sources &sources;
  const StringRef text;
  std::vector<Edge> edges;
  size_t numLoops = 0;
  std::optional<StringRef> firstLoop, firstDirection, firstValue;
};

Error tooManyVertices(const Sources &sources, StringRef where);
/// The number of vertices that a file announces.
Expected<uint32_t> readVertexCount(const Sources &sources, StringRef word);
/// A vertex of a format that numbers them from 1.
Expected<Vertex> readVertexNumber(const Sources &sources, StringRef word, uint32_t numVertices);

} // namespace gamec::graphs
