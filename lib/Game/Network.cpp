#include "Game/Network.h"

#include "Support/Limits.h"

namespace gamec {

std::optional<Network> contract(const Network &network, const CellSet &open,
                                const CellSet &absorbed, const Renumbering &renumbering,
                                size_t numCells) {
  // An absorbed cell that is tied to an end only makes its neighbours ends: no edge crosses it.
  constexpr uint32_t tiedToAnEnd = UINT32_MAX;
  IdVector<Cell, uint32_t> lastVisit(network.edges.numCells());
  std::vector<Cell> pending;
  uint64_t work = 0;
  auto openCellsBeyond = [&](const Relation &edges, ArrayRef<Cell> starts, uint32_t visit) {
    CellList found;
    for (pending.assign(starts.begin(), starts.end()); !pending.empty(); ++work) {
      const Cell cell = pending.back();
      pending.pop_back();
      if (open.contains(cell)) {
        found.push_back(*renumbering[cell]);
      } else if (absorbed.contains(cell) && lastVisit[cell] < visit) {
        lastVisit[cell] = visit;
        llvm::append_range(pending, edges[cell]);
      }
    }
    normalize(found);
    return found;
  };

  Network result;
  result.sources = openCellsBeyond(network.edges, network.sources, tiedToAnEnd);
  result.targets = openCellsBeyond(network.edges.reversed(), network.targets, tiedToAnEnd);
  std::vector<Relation::Edge> edges;
  for (Cell cell : open.list()) {
    for (Cell next : openCellsBeyond(network.edges, network.edges[cell], indexOf(cell) + 1))
      if (next != *renumbering[cell])
        edges.emplace_back(*renumbering[cell], next);
    if (edges.size() > limits::edges || work > uint64_t{50} * limits::edges)
      return std::nullopt;
  }
  result.edges = Relation(numCells, edges);
  return result;
}

IdVector<Cell, uint32_t> distancesFrom(const Relation &edges, ArrayRef<Cell> starts,
                                       ArrayRef<Cell> stops) {
  const CellSet isStop(edges.numCells(), stops);
  IdVector<Cell, uint32_t> distance(edges.numCells(), unreachable);
  std::vector<Cell> queue = starts.vec();
  for (Cell cell : starts)
    distance[cell] = 1;
  for (size_t head = 0; head < queue.size(); ++head) {
    const Cell cell = queue[head];
    if (isStop.contains(cell))
      continue;
    for (Cell next : edges[cell]) {
      if (distance[next] == unreachable) {
        distance[next] = distance[cell] + 1;
        queue.push_back(next);
      }
    }
  }
  return distance;
}

} // namespace gamec
