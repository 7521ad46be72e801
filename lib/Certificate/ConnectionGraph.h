// A goal of connection, as the checker reads it: a group of cells that touches enough regions.
#pragma once

#include "Game/Goal.h"

#include "llvm/ADT/SmallBitVector.h"

namespace gamec::checking {

/// Cells and regions, numbered in that order.
using Points = llvm::SmallBitVector;

struct ConnectionGraph {
  /// At first no cell is next to another, or in a region.
  ConnectionGraph(size_t numCells, size_t numRegions, size_t count);

  Points none() const { return Points(numCells + numRegions); }
  Points pointsOf(ArrayRef<Cell> cells) const;
  Points cellsIn(Points points) const { return points.reset(numCells, points.size()); }
  Points regionsIn(Points points) const { return points.reset(0, numCells); }

  void joinAll(ArrayRef<Cell> cells);
  void addToRegion(size_t region, ArrayRef<Cell> cells);

  /// The cells of `group`, their neighbours and their regions.
  Points touchedBy(const Points &group) const;
  /// `group` with all `stones` that are joined to it, and the regions that they lie in.
  Points grow(Points group, const Points &stones) const;
  /// Whether `stones` join each neighbour of `cell` in `usable` to all others, and to its regions.
  bool isBypassed(Cell cell, Points stones, const Points &usable) const;

  size_t numCells, numRegions;
  /// How many regions the goal asks for.
  size_t count;
  /// Each cell's entry has the cell itself, its neighbours and its regions.
  std::vector<Points> around;
};

/// Reads a group, or a path along the edges that run both ways. Any other goal is never met.
ConnectionGraph connectionGraphOf(const Goal &goal, size_t numCells);

/// The graph that blocks a path or a Y. `walks` are the arcs of the rim, a side and a gap in turn,
/// and then the other faces.
Expected<ConnectionGraph> dualGraphOf(const Goal &goal, ArrayRef<ArrayRef<Cell>> walks);

} // namespace gamec::checking
