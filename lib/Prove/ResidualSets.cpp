#include "Prove/ResidualSets.h"

namespace gamec::searching {

Lists<Cell> afterProverTakes(const Lists<Cell> &sets, Cell move) {
  Lists<Cell> left;
  for (ArrayRef<Cell> set : sets)
    if (!llvm::is_contained(set, move))
      left.add(set);
  return left;
}

Lists<Cell> afterOpponentTakes(const Lists<Cell> &sets, Cell move) {
  Lists<Cell> left;
  SmallVector<Cell, 32> rest;
  for (ArrayRef<Cell> set : sets) {
    rest.clear();
    llvm::copy_if(set, std::back_inserter(rest), [&](Cell cell) { return cell != move; });
    left.add(rest);
  }
  return left;
}

Lists<Cell> liveSets(const Lists<Cell> &sets, size_t moves) {
  Lists<Cell> live;
  for (ArrayRef<Cell> set : sets)
    if (set.size() <= moves)
      live.add(set);
  return live;
}

Lists<Cell> withoutLiveSupersets(const Lists<Cell> &sets, size_t moves) {
  // The cells folded into one word tell most sets apart.
  SmallVector<std::pair<uint64_t, size_t>, 128> live;
  for (size_t index = 0; index < sets.size(); ++index) {
    if (sets[index].size() > moves)
      continue;
    uint64_t folded = 0;
    for (Cell cell : sets[index])
      folded |= uint64_t{1} << indexOf(cell) % 64;
    live.emplace_back(folded, index);
  }
  auto holdsAnother = [&](uint64_t folded, size_t index) {
    const ArrayRef<Cell> set = sets[index];
    return llvm::any_of(live, [&](const auto &entry) {
      if ((entry.first & ~folded) != 0)
        return false;
      const ArrayRef<Cell> other = sets[entry.second];
      return std::pair(other.size(), entry.second) < std::pair(set.size(), index) &&
             std::includes(set.begin(), set.end(), other.begin(), other.end());
    });
  };
  Lists<Cell> kept;
  for (size_t index = 0, next = 0; index < sets.size(); ++index)
    if (sets[index].size() > moves || !holdsAnother(live[next++].first, index))
      kept.add(sets[index]);
  return kept;
}

} // namespace gamec::searching
