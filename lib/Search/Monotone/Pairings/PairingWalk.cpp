#include "Search/Monotone/Pairings/PairingWalk.h"

#include "Search/Driver/Tuning.h"

#include "llvm/ADT/DenseMap.h"

namespace gamec::searching {

PairingWalk::PairingWalk(const Lists<Cell> &lists, size_t numCells) : chosenAt(numCells, nullptr) {
  llvm::DenseMap<uint64_t, Pair *> known;
  for (ArrayRef<Cell> cells : lists) {
    open.push_back(sets.size());
    Set &set = sets.emplace_back();
    for (; !cells.empty(); cells = cells.drop_front()) {
      for (Cell other : cells.drop_front()) {
        Pair *&pair = known[uint64_t{indexOf(cells.front())} * numCells + indexOf(other)];
        if (!pair)
          pair = &pairs.emplace_back(Pair{{cells.front(), other}});
        pair->sets.push_back(open.back());
        set.pairs.push_back(pair);
      }
    }
  }
}

bool PairingWalk::hasEnoughCells(bool hasOpening) const {
  // Each set gets a share such that those of no pair come to more than 1.
  double total = 0;
  IdVector<Cell, double> through(chosenAt.size(), 0);
  for (const Set &set : sets) {
    size_t most = 0;
    CellList cells;
    for (const Pair *pair : set.pairs) {
      most = std::max(most, pair->sets.size());
      llvm::append_range(cells, pair->cells);
    }
    normalize(cells);
    for (Cell cell : cells)
      through[cell] += 1 / static_cast<double>(most);
    total += cells.empty() ? 0 : 1 / static_cast<double>(most);
  }
  const double opened = hasOpening ? *std::max_element(through.begin(), through.end()) : 0;
  const auto numUseful = llvm::count_if(through, [](double share) { return share > 0; });
  return 2 * (total - opened) < static_cast<double>(numUseful) + 0.5;
}

int64_t PairingWalk::weightOf(const Pair *pair, unsigned numChosen, uint64_t &steps) const {
  if (!pair)
    return 0;
  steps += 2 + pair->sets.size();
  int64_t total = 0;
  for (uint32_t set : pair->sets)
    total += sets[set].numChosen == numChosen ? sets[set].weight : 0;
  return total;
}

PairingWalk::Pair *PairingWalk::bestPairOf(const Set &set, uint64_t &steps) const {
  Pair *best = nullptr;
  int64_t bestGain = 0;
  for (Pair *pair : set.pairs) {
    if (time < pair->droppedAt + tuning::tabuTenure)
      continue;
    const int64_t gain = weightOf(pair, 0, steps) - weightOf(chosenAt[pair->cells[0]], 1, steps) -
                         weightOf(chosenAt[pair->cells[1]], 1, steps);
    if (!best || gain > bestGain || (gain == bestGain && pair->droppedAt < best->droppedAt)) {
      best = pair;
      bestGain = gain;
    }
  }
  return best;
}

void PairingWalk::choose(Pair &pair) {
  for (uint32_t set : pair.sets)
    ++sets[set].numChosen;
  for (Cell cell : pair.cells) {
    if (Pair *dropped = chosenAt[cell]) {
      chosenAt[dropped->cells[0]] = chosenAt[dropped->cells[1]] = nullptr;
      dropped->droppedAt = time;
      for (uint32_t set : dropped->sets)
        if (--sets[set].numChosen == 0)
          open.push_back(set);
    }
    chosenAt[cell] = &pair;
  }
  llvm::erase_if(open, [&](uint32_t set) { return sets[set].numChosen != 0; });
}

std::optional<Pairing> PairingWalk::advance(uint64_t &steps) {
  for (const uint64_t end = steps + 1'000'000; !open.empty();) {
    if (steps > end)
      return std::nullopt;
    ++time;
    Pair *best = bestPairOf(sets[open[random() % open.size()]], steps);
    for (uint32_t set : open)
      ++sets[set].weight;
    steps += 20 + open.size();
    if (best)
      choose(*best);
  }
  Pairing found;
  for (Cell cell : chosenAt.ids())
    if (chosenAt[cell] && chosenAt[cell]->cells[0] == cell)
      found.pairs.push_back(chosenAt[cell]->cells);
  return found;
}

} // namespace gamec::searching
