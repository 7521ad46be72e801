// Graphs from files.
#pragma once

#include "Graphs/Graph.h"
#include "Support/Sources.h"

namespace gamec::graphs {

/// `text` is a file of `sources`: DIMACS, graph6 or an edge list, as its content shows.
Expected<Graph> readGraph(const Sources &sources, StringRef text);

} // namespace gamec::graphs
