// The heading of an edge list, which must be told from an edge.
#pragma once

#include "Graphs/ColumnNames.h"
#include "Graphs/Table.h"

namespace gamec::graphs {

/// The rows of a table that give the graph, and how to read them.
struct Body {
  ArrayRef<Row> rows;
  /// Empty if the table has none.
  Row heading;
  EndColumns ends;
};

/// Leaves out a heading and the titles above it, with a note.
Expected<Body> bodyOf(const Sources &sources, const Table &table);

/// Whether a row repeats the heading, as it does where files were joined.
bool isSameRow(Row a, Row b);

/// Warns if the first row is read as part of the graph, and may not be meant so.
void warnOfPossibleHeading(const Sources &sources, const Body &body);

} // namespace gamec::graphs
