// Tables that could pass for an edge list with further columns, and would then give a wrong graph.
#pragma once

#include "Graphs/Heading.h"
#include "Graphs/Table.h"

namespace gamec::graphs {

/// Refuses an adjacency matrix, with or without the names of its vertices.
Error refuseMatrix(const Sources &sources, ArrayRef<Row> rows);

Error refuseMetis(const Sources &sources, ArrayRef<Row> rows);

/// Refuses adjacency lists, several edges on a line, and names that spill into further columns.
/// Columns that a heading names are taken at its word.
Error refuseOtherLayouts(const Sources &sources, const Body &body);

} // namespace gamec::graphs
