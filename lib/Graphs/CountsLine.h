// A first line that gives the numbers of vertices and edges of an edge list.
#pragma once

#include "Graphs/Table.h"

#include <optional>

namespace gamec::graphs {

struct CountsLine {
  /// Whether the line cannot be an edge like those below it.
  bool isCertain;
  /// The numbers that the vertices then have, some of which may be at no edge.
  uint64_t firstVertex, numVertices;
};

/// None if the first of `rows` does not fit the size of the others.
std::optional<CountsLine> countsLineOf(ArrayRef<Row> rows);

} // namespace gamec::graphs
