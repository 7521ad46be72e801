// Minimal cuts, by moving a frontier from the sources: each cell on it joins the cut, or is passed
// and brings its successors in. A cut is minimal exactly when each of its cells still leads to a
// target through cells that the frontier has not reached.
#include "Game/Network.h"

namespace gamec {
namespace {

using llvm::BitVector;

class CutGrower {
public:
  CutGrower(const Network &network, size_t maxSize, uint64_t &work,
            function_ref<bool(ArrayRef<Cell>)> visit)
      : numCells(network.edges.numCells()), maxSize(maxSize), work(work), visit(visit),
        successors(numCells, BitVector(numCells)), predecessors(successors), targets(numCells) {
    for (const auto &[from, to] : network.edges.edges()) {
      successors[indexOf(from)].set(indexOf(to));
      predecessors[indexOf(to)].set(indexOf(from));
    }
    for (Cell cell : network.targets)
      targets.set(indexOf(cell));
  }

  bool run(ArrayRef<Cell> sources) {
    BitVector frontier(numCells);
    for (Cell cell : sources)
      frontier.set(indexOf(cell));
    return advance(frontier, BitVector(numCells, true));
  }

private:
  /// The cells that lead to a target through `beyond`, in layers by distance.
  SmallVector<BitVector, 8> layersFromTargets(const BitVector &beyond, BitVector &live) {
    SmallVector<BitVector, 8> layers;
    live = targets;
    for (BitVector layer = targets; layer.any();) {
      layers.push_back(layer);
      layer &= beyond;
      BitVector next(numCells);
      for (unsigned cell : layer.set_bits())
        next |= predecessors[cell];
      spent += (layer.count() + 16) * (2 + numCells / 64);
      next.reset(live);
      live |= next;
      layer = std::move(next);
    }
    return layers;
  }

  /// Whether greedy disjoint paths from the frontier show that the cut would get too large.
  bool isHopeless(BitVector frontier, BitVector beyond) {
    BitVector live;
    for (size_t size = cut.size(); size + frontier.count() > maxSize; ++size) {
      if (size > maxSize)
        return true;
      const auto layers = layersFromTargets(beyond, live);
      const auto *layer =
          llvm::find_if(layers, [&](const BitVector &cells) { return cells.anyCommon(frontier); });
      if (layer == layers.end())
        return false;
      int cell = firstCommon(*layer, frontier);
      frontier.reset(cell);
      while (layer-- != layers.begin()) {
        BitVector next = successors[cell];
        next &= beyond;
        cell = firstCommon(*layer, next);
        beyond.reset(cell);
      }
    }
    return false;
  }

  static int firstCommon(BitVector a, const BitVector &b) { return (a &= b).find_first(); }

  bool advance(BitVector frontier, BitVector beyond) {
    beyond.reset(frontier);
    BitVector live;
    layersFromTargets(beyond, live);
    frontier &= live;
    beyond &= live;
    if (spent > work)
      return false;
    work -= std::exchange(spent, 0);
    if (!llvm::all_of(cut, [&](Cell cell) { return live[indexOf(cell)]; }) ||
        isHopeless(frontier, beyond))
      return true;

    const size_t oldSize = cut.size();
    bool sawAll = true;
    for (int cell = frontier.find_first(); cell >= 0 && sawAll && cut.size() <= maxSize;
         cell = frontier.find_next(cell)) {
      frontier.reset(cell);
      if (!targets[cell]) {
        BitVector passed = successors[cell];
        passed &= beyond;
        sawAll = advance(passed |= frontier, beyond);
      }
      cut.push_back(Cell{static_cast<uint32_t>(cell)});
    }
    if (sawAll && cut.size() <= maxSize)
      sawAll = visit(cut);
    cut.resize(oldSize);
    return sawAll;
  }

  size_t numCells;
  size_t maxSize;
  uint64_t &work;
  uint64_t spent = 0;
  function_ref<bool(ArrayRef<Cell>)> visit;
  std::vector<BitVector> successors;
  std::vector<BitVector> predecessors;
  BitVector targets;
  std::vector<Cell> cut;
};

} // namespace

bool forEachMinimalCut(const Network &network, size_t maxSize, uint64_t &work,
                       function_ref<bool(ArrayRef<Cell>)> visit) {
  // Keeps the adjacency matrices and the recursion small.
  constexpr size_t mostCells = 4096;
  return network.edges.numCells() <= mostCells &&
         CutGrower(network, maxSize, work, visit).run(network.sources);
}

} // namespace gamec
