#include "Search/Monotone/Implicit/Routes.h"

#include "Search/Driver/Engine.h"

#include <deque>

namespace gamec::searching {

std::optional<CellList> cheapestPath(const Network &network, const CellSet &owned,
                                     const CellSet &allowed) {
  const CellSet targets(owned.boardSize(), network.targets);
  CellSet unseen = allowed;
  IdVector<Cell, Cell> previous(owned.boardSize(), pass);
  std::deque<Cell> pending;
  auto reach = [&](ArrayRef<Cell> cells, Cell from) {
    for (Cell cell : cells) {
      if (!unseen.contains(cell))
        continue;
      unseen.erase(cell);
      previous[cell] = from;
      pending.insert(owned.contains(cell) ? pending.begin() : pending.end(), cell);
    }
  };
  for (reach(network.sources, pass); !pending.empty();) {
    Cell cell = pending.front();
    pending.pop_front();
    if (targets.contains(cell)) {
      CellList path;
      for (; cell != pass; cell = previous[cell])
        if (!owned.contains(cell))
          path.push_back(cell);
      return path;
    }
    reach(network.edges[cell], cell);
  }
  return std::nullopt;
}

CellList smallestCut(const Network &network, const CellSet &owned, const CellSet &allowed,
                     size_t maxSize) {
  // Augmenting paths. A cell is two nodes, its way in and its way out, and one path may pass
  // between them unless it is owned.
  const uint32_t source = 2 * owned.boardSize();
  const CellSet targets(owned.boardSize(), network.targets);
  auto wayIn = [](Cell cell) { return 2 * indexOf(cell); };
  // For each node, where each unit of flow into it comes from.
  std::vector<SmallVector<uint32_t, 1>> inflow(source);
  for (size_t flow = 0; flow <= maxSize; ++flow) {
    std::vector<std::optional<uint32_t>> previous(source);
    std::vector<uint32_t> reached;
    auto reach = [&](uint32_t node, uint32_t from) {
      if (node != source && !previous[node] && allowed.contains(Cell{node / 2})) {
        previous[node] = from;
        reached.push_back(node);
      }
    };
    for (Cell cell : network.sources)
      reach(wayIn(cell), source);
    uint32_t end = source;
    for (size_t index = 0; index < reached.size() && end == source; ++index) {
      const uint32_t node = reached[index];
      const Cell cell{node / 2};
      for (uint32_t back : inflow[node])
        reach(back, node);
      if (node == wayIn(cell)) {
        if (owned.contains(cell) || inflow[node + 1].empty())
          reach(node + 1, node);
      } else if (targets.contains(cell)) {
        end = node;
      } else {
        for (Cell next : network.edges[cell])
          reach(wayIn(next), node);
      }
    }
    if (end == source) {
      CellList cut;
      for (uint32_t node : reached)
        if (node % 2 == 0 && !previous[node + 1])
          cut.push_back(Cell{node / 2});
      return cut;
    }
    for (uint32_t from = 0; end != source; end = from) {
      from = previous[end].value_or(source);
      if (from != source && llvm::is_contained(inflow[from], end))
        inflow[from].erase(llvm::find(inflow[from], end));
      else
        inflow[end].push_back(from);
    }
  }
  return {};
}

} // namespace gamec::searching
