#include "Search/Pairing.h"

#include <numeric>

namespace gamec::searching {

std::optional<std::vector<Cell>> findPairing(const Lists<Cell> &sets, size_t numCells) {
  std::vector<Cell> pairs;
  CellSet paired(numCells);
  std::vector<uint32_t> uncovered(sets.size());
  std::iota(uncovered.begin(), uncovered.end(), 0);
  // For each cell of the set in hand, its place among the candidates, from 1.
  IdVector<Cell, uint32_t> placeOf(numCells);
  SmallVector<Cell> candidates;
  SmallVector<uint32_t> shared;
  SmallVector<int64_t, 64> gain;
  auto numUnpaired = [&](uint32_t set) {
    return llvm::count_if(sets[set], [&](Cell cell) { return !paired.contains(cell); });
  };

  while (!uncovered.empty()) {
    uint32_t tightest = 0;
    ptrdiff_t fewest = PTRDIFF_MAX;
    for (uint32_t set : uncovered) {
      if (const ptrdiff_t count = numUnpaired(set); count < fewest) {
        fewest = count;
        tightest = set;
      }
    }
    if (fewest < 2)
      return std::nullopt;
    candidates.clear();
    for (Cell cell : sets[tightest]) {
      if (!paired.contains(cell) && candidates.size() < 16) {
        candidates.push_back(cell);
        placeOf[cell] = candidates.size();
      }
    }

    // A pair gains by the sets that it covers, and loses by those that it only takes a cell from.
    const size_t width = candidates.size();
    gain.assign(width * width, 0);
    for (uint32_t set : uncovered) {
      shared.clear();
      for (Cell cell : sets[set])
        if (placeOf[cell] != 0)
          shared.push_back(placeOf[cell] - 1);
      const auto weight = static_cast<int64_t>(shared.empty() ? 0 : weightOfSet(numUnpaired(set)));
      for (uint32_t a : shared)
        for (uint32_t b : shared)
          gain[a * width + b] += a == b ? -weight : 3 * weight;
    }
    Cell first{};
    Cell second{};
    int64_t best = INT64_MIN;
    for (size_t a = 0; a < width; ++a) {
      placeOf[candidates[a]] = 0;
      for (size_t b = 0; b < a; ++b) {
        const int64_t total = gain[a * width + b] + gain[a * width + a] + gain[b * width + b];
        if (total > best) {
          best = total;
          first = candidates[b];
          second = candidates[a];
        }
      }
    }
    for (Cell cell : {first, second}) {
      pairs.push_back(cell);
      paired.insert(cell);
    }
    llvm::erase_if(uncovered, [&](uint32_t set) {
      return llvm::is_contained(sets[set], first) && llvm::is_contained(sets[set], second);
    });
  }
  return pairs;
}

} // namespace gamec::searching
