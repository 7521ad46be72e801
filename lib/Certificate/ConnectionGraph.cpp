#include "Certificate/ConnectionGraph.h"

namespace gamec::checking {

ConnectionGraph::ConnectionGraph(size_t numCells, size_t numRegions, size_t count)
    : numCells(numCells), numRegions(numRegions), count(count), around(numCells, none()) {
  for (size_t cell = 0; cell < numCells; ++cell)
    around[cell].set(cell);
}

Points ConnectionGraph::pointsOf(ArrayRef<Cell> cells) const {
  Points points = none();
  for (Cell cell : cells)
    points.set(indexOf(cell));
  return points;
}

void ConnectionGraph::joinAll(ArrayRef<Cell> cells) {
  const Points all = pointsOf(cells);
  for (Cell cell : cells)
    around[indexOf(cell)] |= all;
}

void ConnectionGraph::addToRegion(size_t region, ArrayRef<Cell> cells) {
  for (Cell cell : cells)
    around[indexOf(cell)].set(numCells + region);
  // A walk between two regions that may jump within each holds one that does not.
  if (numRegions == 2 && count == 2)
    joinAll(cells);
}

Points ConnectionGraph::touchedBy(const Points &group) const {
  Points touched = none();
  for (unsigned point : group.set_bits())
    if (point < numCells)
      touched |= around[point];
  return touched;
}

Points ConnectionGraph::grow(Points group, const Points &stones) const {
  for (Points added = group; added.any();) {
    const Points touched = touchedBy(added);
    added = (touched & stones).reset(group);
    group |= added | regionsIn(touched);
  }
  return group;
}

bool ConnectionGraph::isBypassed(Cell cell, Points stones, const Points &usable) const {
  stones.reset(indexOf(cell));
  Points neighbors = around[indexOf(cell)] & usable;
  neighbors.reset(indexOf(cell));
  const Points wanted = neighbors | regionsIn(around[indexOf(cell)]);
  for (unsigned neighbor : neighbors.set_bits())
    if (wanted.test(touchedBy(grow(pointsOf(Cell{neighbor}), stones))))
      return false;
  return true;
}

static void addEdges(ConnectionGraph &graph, const Relation &edges) {
  for (Cell cell : edges.cells())
    for (Cell other : edges[cell])
      if (llvm::is_contained(edges[other], cell))
        graph.around[indexOf(cell)].set(indexOf(other));
}

ConnectionGraph connectionGraphOf(const Goal &goal, size_t numCells) {
  if (const auto *group = soleTerm<GroupGoal>(goal)) {
    ConnectionGraph graph(numCells, group->regions.size(), group->count);
    addEdges(graph, group->edges);
    for (size_t region = 0; region < graph.numRegions; ++region)
      graph.addToRegion(region, group->regions[region]);
    return graph;
  }
  ConnectionGraph graph(numCells, 2, 2);
  if (const auto *path = soleTerm<PathGoal>(goal)) {
    addEdges(graph, path->network.edges);
    graph.addToRegion(0, path->network.sources);
    graph.addToRegion(1, path->network.targets);
  }
  return graph;
}

} // namespace gamec::checking
