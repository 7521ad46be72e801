#pragma once

#include "Game/Goal.h"

#include <deque>
#include <optional>

namespace gamec::checking {

constexpr size_t far = 1U << 20;

/// For each cell, the fewest `costly` cells on a path to it from `starts` inside `allowed`.
struct Routes {
  IdVector<Cell, size_t> cost;
  IdVector<Cell, std::optional<Cell>> previous;

  Routes(const Relation &edges, ArrayRef<Cell> starts, const CellSet &allowed,
         const CellSet &costly)
      : cost(edges.numCells(), far), previous(edges.numCells()) {
    std::deque<Cell> pending;
    auto reach = [&](ArrayRef<Cell> cells, std::optional<Cell> from) {
      for (Cell cell : cells) {
        if (cost[cell] != far || !allowed.contains(cell))
          continue;
        cost[cell] = (from ? cost[*from] : 0) + (costly.contains(cell) ? 1 : 0);
        previous[cell] = from;
        if (costly.contains(cell))
          pending.push_back(cell);
        else
          pending.push_front(cell);
      }
    };
    for (reach(starts, std::nullopt); !pending.empty();) {
      const Cell cell = pending.front();
      pending.pop_front();
      reach(edges[cell], cell);
    }
  }
};

/// The `costly` cells of a path inside `allowed` that has the fewest.
inline std::optional<CellList> findRoute(const Network &network, const CellSet &allowed,
                                         const CellSet &costly) {
  const Routes routes(network.edges, network.sources, allowed, costly);
  std::optional<Cell> end;
  for (Cell target : network.targets)
    if (routes.cost[target] < (end ? routes.cost[*end] : far))
      end = target;
  if (!end)
    return std::nullopt;
  CellList cells;
  for (; end; end = routes.previous[*end])
    if (costly.contains(*end))
      cells.push_back(*end);
  return cells;
}

} // namespace gamec::checking
