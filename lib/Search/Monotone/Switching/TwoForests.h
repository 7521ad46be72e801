// Two disjoint forests with as many edges as can be, by Edmonds' matroid partition.
#pragma once

#include "Support/LLVM.h"

#include "llvm/ADT/IntEqClasses.h"

#include <array>
#include <optional>
#include <vector>

namespace gamec::searching {

class TwoForests {
public:
  struct Edge {
    unsigned from, to;
    /// It is 0 or 1, or none for an edge that fits in neither.
    std::optional<unsigned> forest = {};
  };

  explicit TwoForests(unsigned numVertices) : numVertices(numVertices), clumps(numVertices) {}

  /// Edges are numbered as they are added. Others may change forests to make room.
  void add(unsigned from, unsigned to);
  /// For two vertices of one block: the edges that leave no room for another between them. The
  /// first is on a path between the two.
  std::vector<unsigned> obstaclesBetween(unsigned from, unsigned to);
  /// The largest sets of vertices that have two disjoint spanning trees, which the forests hold.
  llvm::IntEqClasses blocks() const;

  std::vector<Edge> edges;

private:
  /// Places the last edge, or returns the others that it has tried to move.
  std::optional<std::vector<unsigned>> placeLast();

  unsigned numVertices;
  /// Each class is a part of a block, in which no edge needs to be tried.
  llvm::IntEqClasses clumps;
};

} // namespace gamec::searching
