// Graphs from files.
#pragma once

#include "Graphs/Graph.h"
#include "Support/Sources.h"

namespace gamec::graphs {

/// `text` is a file of `sources`, whose content shows its format.
Expected<Graph> readGraph(const Sources &sources, StringRef text);

/// Loads a file and reads it.
Expected<Graph> loadGraph(Sources &sources, StringRef path);

} // namespace gamec::graphs
