// Graph algorithms on the network of a path or cut goal.
#pragma once

#include "Game/Goal.h"

#include <optional>

namespace gamec {

/// Where each cell goes on a smaller board; none for a cell that is dropped.
using Renumbering = IdVector<Cell, std::optional<Cell>>;

inline Renumbering keepingAll(size_t numCells) {
  const IdRange<Cell> cells(numCells);
  return Renumbering(cells.begin(), cells.end());
}

/// The network on the renumbered cells of `open`, where a path may also cross the cells of
/// `absorbed`, which must not connect on their own. None if it would pass the limit on edges.
std::optional<Network> contract(const Network &network, const CellSet &open,
                                const CellSet &absorbed, const Renumbering &renumbering,
                                size_t numCells);

constexpr uint32_t unreachable = UINT32_MAX / 4;

/// For each cell, the fewest cells on a path from `starts` to it, both ends counted, that meets
/// `stops` at its end only.
IdVector<Cell, uint32_t> distancesFrom(const Relation &edges, ArrayRef<Cell> starts,
                                       ArrayRef<Cell> stops);

/// Calls `visit` on each minimal path of at most `maxSize` cells, until it returns false. Returns
/// whether it saw them all within `work`.
bool forEachMinimalPath(const Network &network, size_t maxSize, uint64_t &work,
                        function_ref<bool(ArrayRef<Cell>)> visit);

/// The cells on some minimal path of at most `maxSize` cells, and those that are near enough to
/// both ends and that `work` did not suffice to rule out.
CellSet cellsOnMinimalPaths(const Network &network, size_t maxSize, uint64_t &work);

/// As forEachMinimalPath, for the minimal sets of cells that meet every path.
bool forEachMinimalCut(const Network &network, size_t maxSize, uint64_t &work,
                       function_ref<bool(ArrayRef<Cell>)> visit);

} // namespace gamec
