// A path is minimal exactly when only its first cell is a source, only its last is a target, and no
// edge skips ahead. Such paths are grown from one cell, at both ends.
#include "Game/Network.h"

namespace gamec {
namespace {

class PathGrower {
public:
  PathGrower(const Network &network, size_t maxSize)
      : maxSize(maxSize), backwards(network.edges.reversed()),
        head(backwards, network.edges, network.sources, network.targets),
        tail(network.edges, backwards, network.targets, network.sources),
        onPath(network.edges.numCells()) {}

  bool isNearEnough(Cell cell) const { return head.toGo[cell] + tail.toGo[cell] - 1 <= maxSize; }

  /// Visits the minimal paths through `cell`. Returns whether it saw them all.
  bool through(Cell cell, uint64_t &budget, function_ref<bool(ArrayRef<Cell>)> visitor) {
    work = &budget;
    visit = visitor;
    return !isNearEnough(cell) || growWith(cell, cell, cell);
  }

private:
  struct End {
    End(const Relation &outwards, const Relation &inwards, ArrayRef<Cell> border,
        ArrayRef<Cell> otherBorder)
        : outwards(outwards), toGo(distancesFrom(inwards, border, otherBorder)),
          touches(outwards.numCells()) {}
    const Relation &outwards;
    /// Cells up to this end's border, so 1 on it.
    IdVector<Cell, uint32_t> toGo;
    /// How many cells of the path lead to a cell.
    IdVector<Cell, uint32_t> touches;
  };
  using Candidates = SmallVector<Cell, 8>;

  Candidates candidates(const End &end, Cell last, const End &other, Cell otherLast) const {
    Candidates found;
    for (Cell next : end.outwards[last])
      if (end.touches[next] == 1 && !onPath.contains(next) && other.toGo[next] != 1 &&
          path.size() + end.toGo[next] + other.toGo[otherLast] - 1 <= maxSize)
        found.push_back(next);
    llvm::sort(found, [&](Cell a, Cell b) {
      return std::pair(end.toGo[a], a) < std::pair(end.toGo[b], b);
    });
    return found;
  }

  bool grow(Cell first, Cell last) {
    const bool headDone = head.toGo[first] == 1;
    const bool tailDone = tail.toGo[last] == 1;
    if (headDone && tailDone)
      return visit(path);
    const Candidates before = headDone ? Candidates() : candidates(head, first, tail, last);
    const Candidates after = tailDone ? Candidates() : candidates(tail, last, head, first);
    // The end with less choice first, so that a dead end shows early.
    if (tailDone || (!headDone && before.size() <= after.size()))
      return llvm::all_of(before, [&](Cell cell) { return growWith(cell, cell, last); });
    return llvm::all_of(after, [&](Cell cell) { return growWith(cell, first, cell); });
  }

  bool growWith(Cell cell, Cell first, Cell last) {
    constexpr size_t deepestRecursion = 4000;
    const uint64_t cost = 8 + head.outwards[cell].size() + tail.outwards[cell].size();
    if (*work < cost || path.size() == deepestRecursion)
      return false;
    *work -= cost;
    auto touch = [&](int change) {
      for (End *end : {&head, &tail})
        for (Cell next : end->outwards[cell])
          end->touches[next] += change;
    };
    path.push_back(cell);
    onPath.insert(cell);
    touch(1);
    const bool sawAll = grow(first, last);
    touch(-1);
    onPath.erase(cell);
    path.pop_back();
    return sawAll;
  }

  size_t maxSize;
  Relation backwards;
  End head;
  End tail;
  std::vector<Cell> path;
  CellSet onPath;
  uint64_t *work = nullptr;
  function_ref<bool(ArrayRef<Cell>)> visit;
};

} // namespace

bool forEachMinimalPath(const Network &network, size_t maxSize, uint64_t &work,
                        function_ref<bool(ArrayRef<Cell>)> visit) {
  PathGrower grower(network, std::min(maxSize, network.edges.numCells()));
  return llvm::all_of(network.sources,
                      [&](Cell source) { return grower.through(source, work, visit); });
}

CellSet cellsOnMinimalPaths(const Network &network, size_t maxSize, uint64_t &work) {
  PathGrower grower(network, std::min(maxSize, network.edges.numCells()));
  CellSet kept(network.edges.numCells());
  CellList undecided = kept.complement().list();
  auto keepPath = [&](ArrayRef<Cell> path) {
    for (Cell cell : path)
      kept.insert(cell);
    return false;
  };
  // Rounds of growing effort, so that one hard cell does not use up the work of the others.
  for (uint64_t effort = 1U << 14; !undecided.empty() && work > 0; effort *= 8) {
    llvm::erase_if(undecided, [&](Cell cell) {
      if (kept.contains(cell))
        return true;
      uint64_t share = std::min(effort, work);
      work -= share;
      const bool decided = grower.through(cell, share, keepPath) || kept.contains(cell);
      if (decided)
        work += share;
      return decided;
    });
  }
  for (Cell cell : undecided)
    if (grower.isNearEnough(cell))
      kept.insert(cell);
  return kept;
}

} // namespace gamec
