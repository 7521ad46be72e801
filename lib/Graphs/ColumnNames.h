// What the names of an edge list's columns mean.
#pragma once

#include "Graphs/Table.h"

#include <optional>

namespace gamec::graphs {

/// The columns that hold the ends of the edges.
struct EndColumns {
  size_t from = 0, to = 1;

  bool has(size_t column) const { return column == from || column == to; }
};

/// Two names that go together, such as `source` and `target`, `FromId` and `ToId`, or `v1` and
/// `v2`.
std::optional<EndColumns> pairedColumnsOf(Row heading);

enum class ColumnKind {
  /// Such as `node` or `friend`.
  Vertex,
  /// Such as `id`, or no name: the number of the row, or else a vertex.
  Key,
  /// Such as `weight`.
  Attribute,
  Unknown,
};

ColumnKind kindOfColumn(StringRef name);

} // namespace gamec::graphs
