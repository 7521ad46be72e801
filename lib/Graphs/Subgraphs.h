// The cycles, matchings and cliques of a graph, by backtracking. Each function visits each of them
// once, until `visit` returns false.
#pragma once

#include "Graphs/Graph.h"

namespace gamec::graphs {

/// Is told of the work done, in steps. It may throw, to end a search that takes too long.
using Meter = function_ref<void(uint64_t)>;

/// The cycles of `length` edges. There are none of fewer than three.
void forEachCycle(const Graph &graph, size_t length, Meter meter,
                  function_ref<bool(ArrayRef<Edge>)> visit);

/// The sets of `size` edges of which no two share a vertex.
void forEachMatching(const Graph &graph, size_t size, Meter meter,
                     function_ref<bool(ArrayRef<Edge>)> visit);

/// The sets of `size` vertices of which every two are joined.
void forEachClique(const Graph &graph, size_t size, Meter meter,
                   function_ref<bool(ArrayRef<Vertex>)> visit);

} // namespace gamec::graphs
