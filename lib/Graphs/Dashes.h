// Edges that are written with a dash or an arrow between their ends.
#pragma once

#include "Graphs/ListedEdges.h"
#include "Graphs/Table.h"

namespace gamec::graphs {

/// Rewrites each row such as `a-b` or `a - b` to start with its two ends. Tells `edges` of arrows.
Error splitAtDashes(const Sources &sources, Table &table, ListedEdges &edges);

/// `1-2 2-3` is two edges, or one between two names. Refuses the former, and warns where in doubt.
Error checkDashedNames(const Sources &sources, ArrayRef<Row> rows);

Error severalEdgesOnALine(const Sources &sources, StringRef where);

} // namespace gamec::graphs
