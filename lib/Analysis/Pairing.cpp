#include "Analysis/Pairing.h"

#include "Analysis/Potential.h"

#include <numeric>

namespace gamec {
namespace {

/// Some pairs, and the sets that hold none of them.
class PartialPairing {
public:
  struct Pair {
    int64_t harm;
    Cell high, low;
    bool operator<(const Pair &other) const {
      return std::tie(harm, high, low) < std::tie(other.harm, other.high, other.low);
    }
  };
  using Pairs = SmallVector<Pair, 16>;

  PartialPairing(const Lists<Cell> &sets, size_t numCells)
      : uncovered(sets.size()), sets(sets), paired(numCells), placeOf(numCells) {
    std::iota(uncovered.begin(), uncovered.end(), 0);
  }

  /// The pairs within the set that has the fewest unpaired cells. A pair gains by the sets that it
  /// covers, and loses by those that it only takes a cell from.
  Pairs nextPairs() {
    const SmallVector<Cell> candidates = tightestCells();
    const size_t width = candidates.size();
    for (size_t place = 0; place < width; ++place)
      placeOf[candidates[place]] = place + 1;
    SmallVector<int64_t, 64> harm(width * width);
    SmallVector<uint32_t> shared;
    for (uint32_t set : uncovered) {
      shared.clear();
      for (Cell cell : sets[set])
        if (placeOf[cell] != 0)
          shared.push_back(placeOf[cell] - 1);
      const auto weight = static_cast<int64_t>(shared.empty() ? 0 : weightOfSet(numUnpaired(set)));
      for (uint32_t a : shared)
        for (uint32_t b : shared)
          harm[a * width + b] += a == b ? weight : -3 * weight;
    }
    Pairs pairs;
    for (size_t a = 0; a < width; ++a) {
      placeOf[candidates[a]] = 0;
      for (size_t b = 0; b < a; ++b)
        pairs.push_back({harm[a * width + b] + harm[a * width + a] + harm[b * width + b],
                         candidates[a], candidates[b]});
    }
    return pairs;
  }

  void add(const Pair &pair) {
    paired.insert(pair.low);
    paired.insert(pair.high);
    llvm::erase_if(uncovered, [&](uint32_t set) {
      return llvm::is_contained(sets[set], pair.low) && llvm::is_contained(sets[set], pair.high);
    });
  }

  bool canBeCompleted(int &choices, Work &work) {
    if (uncovered.empty())
      return true;
    Pairs pairs = nextPairs();
    if (--choices < 0 || !work.spend(uncovered.size() * (2 + pairs.size() / 2)))
      return false;
    llvm::sort(pairs);
    for (size_t index = 0; index < pairs.size() && choices >= 0; ++index) {
      PartialPairing next = *this;
      next.add(pairs[index]);
      if (next.canBeCompleted(choices, work))
        return true;
    }
    return false;
  }

  std::vector<uint32_t> uncovered;

private:
  size_t numUnpaired(uint32_t set) const {
    return llvm::count_if(sets[set], [&](Cell cell) { return !paired.contains(cell); });
  }

  SmallVector<Cell> tightestCells() const {
    constexpr size_t mostCandidates = 16;
    uint32_t tightest = 0;
    size_t fewest = SIZE_MAX;
    for (uint32_t set : uncovered) {
      if (const size_t count = numUnpaired(set); count < fewest) {
        fewest = count;
        tightest = set;
      }
    }
    SmallVector<Cell> cells;
    for (Cell cell : sets[tightest])
      if (!paired.contains(cell) && cells.size() < mostCandidates)
        cells.push_back(cell);
    return cells;
  }

  const Lists<Cell> &sets;
  CellSet paired;
  /// For each cell of the set in hand, its place among the candidates, from 1.
  IdVector<Cell, uint8_t> placeOf;
};

} // namespace

std::optional<std::vector<Cell>> findPairing(const Lists<Cell> &sets, size_t numCells) {
  std::vector<Cell> cells;
  for (PartialPairing pairing(sets, numCells); !pairing.uncovered.empty();) {
    const PartialPairing::Pairs pairs = pairing.nextPairs();
    if (pairs.empty())
      return std::nullopt;
    const PartialPairing::Pair &best = *std::min_element(pairs.begin(), pairs.end());
    pairing.add(best);
    cells.insert(cells.end(), {best.low, best.high});
  }
  return cells;
}

bool hasPairing(const Lists<Cell> &sets, size_t numCells, int choices, Work &work) {
  return PartialPairing(sets, numCells).canBeCompleted(choices, work);
}

} // namespace gamec
