#include "Search/Writer/PairList.h"

#include "Analysis/Pairing.h"
#include "Search/Engine.h"

namespace gamec::searching {

PairList::PairList(size_t numCells) : partners(numCells, pass) {}

std::optional<PairList> PairList::find(const Lists<Cell> &sets, const CellBits &free) {
  Work work;
  const auto pairs = sets.size() <= 4 * free.size()
                         ? findPairing(sets, free.size(), choicesForPairing(free.count()), work)
                         : std::nullopt;
  if (!pairs)
    return std::nullopt;
  PairList list(free.size());
  list.add(*pairs);
  return list;
}

void PairList::add(ArrayRef<Cell> more) {
  for (size_t index = 0; index < more.size(); ++index)
    partners[more[index]] = more[index ^ 1];
  llvm::append_range(pairs, more);
}

bool PairList::isInside(ArrayRef<Cell> set) const {
  return llvm::any_of(set, [&](Cell cell) { return llvm::is_contained(set, partners[cell]); });
}

void PairList::extendFor(ArrayRef<Cell> moves, const Lists<Cell> &sets, size_t movesLeft) {
  constexpr int choices = 8;
  std::vector<ArrayRef<Cell>> near;
  for (ArrayRef<Cell> set : sets)
    if (set.size() == movesLeft + 1 && !isInside(set))
      near.push_back(set);
  CellBits answered(partners.size());
  CellList unused;
  for (Cell move : moves) {
    if (partners[move] != pass)
      continue;
    Lists<Cell> revived;
    for (ArrayRef<Cell> set : near) {
      if (!llvm::is_contained(set, move))
        continue;
      unused.clear();
      llvm::copy_if(set, std::back_inserter(unused), [&](Cell cell) {
        return cell != move && partners[cell] == pass && !answered.test(indexOf(cell));
      });
      revived.add(unused);
    }
    Work work;
    if (const auto more = findPairing(revived, partners.size(), choices, work)) {
      answered.set(indexOf(move));
      add(*more);
      llvm::erase_if(near, [&](ArrayRef<Cell> set) { return isInside(set); });
    }
  }
}

} // namespace gamec::searching
