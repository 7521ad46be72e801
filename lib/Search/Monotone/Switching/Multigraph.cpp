// The regions of the goal are the first hubs. The neighbours of a cell that are not in its one
// known hub must be in its other. That is a guess, which is then compared with the adjacency.
#include "Search/Monotone/Switching/Multigraph.h"

#include "Search/Monotone/ConnectionGoal.h"

namespace gamec::searching {
namespace {

class HubFinder {
public:
  explicit HubFinder(const Relation &edges) : edges(edges) {
    graph.ends = IdVector<Cell, SmallVector<unsigned, 2>>(edges.numCells());
  }

  std::optional<Multigraph> run(ArrayRef<ArrayRef<Cell>> regions) {
    graph.numTerminals = regions.size();
    if (regions.size() < 2 ||
        !llvm::all_of(regions, [&](ArrayRef<Cell> region) { return addHub(region.vec()); }))
      return std::nullopt;
    for (unsigned hub = 0; hub < hubs.size(); ++hub)
      for (Cell cell : CellList(hubs[hub]))
        if (graph.ends[cell].size() == 1 && !addHub(otherHubOf(cell, hub)))
          return std::nullopt;
    graph.numHubs = hubs.size();
    return doNeighborsShareHubs() ? std::optional(std::move(graph)) : std::nullopt;
  }

private:
  bool isIn(Cell cell, unsigned hub) const { return llvm::is_contained(graph.ends[cell], hub); }

  bool shareHub(Cell cell, Cell other) const {
    return llvm::any_of(graph.ends[cell], [&](unsigned hub) { return isIn(other, hub); });
  }

  bool areNeighbors(ArrayRef<Cell> cells) const {
    return llvm::all_of(cells, [&](Cell cell) {
      return llvm::all_of(cells, [&](Cell other) {
        return other == cell || edges.contains(cell, other) || shareHub(cell, other);
      });
    });
  }

  bool addHub(CellList cells) {
    const bool isTerminal = hubs.size() < graph.numTerminals;
    // Lehman's theorem does not cover three terminals with other hubs between them.
    if (!isTerminal && graph.numTerminals > 2 && cells.size() > 1)
      return false;
    // A walk between two regions that may jump within each holds one that does not.
    if (!(isTerminal && graph.numTerminals == 2) && !areNeighbors(cells))
      return false;
    for (Cell cell : cells) {
      if (graph.ends[cell].size() == 2)
        return false;
      graph.ends[cell].push_back(hubs.size());
    }
    hubs.push_back(std::move(cells));
    return true;
  }

  CellList neighborsOutside(Cell cell, unsigned hub) const {
    CellList found;
    llvm::copy_if(edges[cell], std::back_inserter(found),
                  [&](Cell other) { return !isIn(other, hub); });
    return found;
  }

  CellList otherHubOf(Cell cell, unsigned hub) const {
    const CellList beyond = neighborsOutside(cell, hub);
    CellList cells = beyond;
    cells.push_back(cell);
    if (!beyond.empty())
      for (Cell parallel : edges[beyond.front()])
        if (parallel != cell && graph.ends[parallel].size() == 1 && isIn(parallel, hub) &&
            neighborsOutside(parallel, hub) == beyond)
          cells.push_back(parallel);
    return cells;
  }

  bool doNeighborsShareHubs() const {
    for (Cell cell : edges.cells())
      for (Cell other : edges[cell])
        if (!graph.ends[cell].empty() && !shareHub(cell, other))
          return false;
    return true;
  }

  const Relation &edges;
  Multigraph graph;
  std::vector<CellList> hubs;
};

} // namespace

std::optional<Multigraph> multigraphOf(const Goal &goal) {
  const std::optional<ConnectionGoal> connection = asConnection(goal);
  return connection ? HubFinder(connection->edges).run(connection->regions) : std::nullopt;
}

} // namespace gamec::searching
