#include "Graphs/Readers.h"
#include "Graphs/Subgraphs.h"
#include "Harness.h"
#include "Support/Try.h"

using namespace gamec;
using namespace gamec::graphs;

static void checkGraph(const Graph &graph) {
  fuzzRequire(graph.numVertices() >= 1 && graph.numVertices() <= mostVertices, "a bad size");
  for (Vertex vertex : graph.vertices()) {
    fuzzRequire(graph.numbered(graph.labelOf(vertex).number) == vertex, "a number is not unique");
    const std::string &name = graph.labelOf(vertex).name;
    fuzzRequire(!name.empty() && name == asOneWord(name), "a name is not one word");
  }
  for (const auto &[low, high] : graph.edges())
    fuzzRequire(low < high && graph.joins(low, high) && graph.joins(high, low), "a bad edge");
}

/// Two searches must agree on the triangles, and a third on the edges.
static void checkSubgraphs(const Graph &graph) {
  auto countOf = [&](auto search, size_t size) {
    size_t count = 0;
    search(
        graph, size, [](uint64_t) {}, [&](auto) { return ++count > 0; });
    return count;
  };
  fuzzRequire(countOf(forEachCycle, 3) == countOf(forEachClique, 3), "the triangles differ");
  fuzzRequire(countOf(forEachMatching, 1) == graph.edges().size(), "the edges differ");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [](Sources &sources, StringRef text) -> Error {
    GAMEC_TRY_VALUE(graph, readGraph(sources, text));
    checkGraph(graph);
    if (graph.numVertices() <= 30)
      checkSubgraphs(graph);
    return Error::success();
  });
}
