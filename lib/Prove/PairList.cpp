#include "Prove/PairList.h"

#include "Analysis/Pairing.h"
#include "Search/Driver/Engine.h"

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
  constexpr int choicesToAdd = 8, choicesToStartAfresh = 30;
  int freshStarts = 6;
  std::vector<ArrayRef<Cell>> needed, near;
  for (ArrayRef<Cell> set : sets)
    if (set.size() <= movesLeft + 1)
      (set.size() <= movesLeft ? needed : near).push_back(set);
  if (near.empty())
    return;
  CellBits answered(partners.size());
  for (Cell move : moves) {
    const auto revived = std::partition(near.begin(), near.end(), [&](ArrayRef<Cell> set) {
      return !llvm::is_contained(set, move);
    });
    const size_t before = needed.size();
    needed.insert(needed.end(), revived, near.end());
    answered.set(indexOf(move));
    bool isDone =
        partners[move] == pass &&
        addFor(ArrayRef<ArrayRef<Cell>>(needed).drop_front(before), answered, choicesToAdd);
    if (PairList fresh(partners.size()); !isDone && freshStarts > 0) {
      if ((isDone = fresh.addFor(needed, answered, choicesToStartAfresh)))
        *this = std::move(fresh);
      else
        --freshStarts;
    }
    if (isDone) {
      near.erase(revived, near.end());
    } else {
      needed.resize(before);
      answered.reset(indexOf(move));
    }
  }
}

bool PairList::addFor(ArrayRef<ArrayRef<Cell>> sets, const CellBits &barred, int choices) {
  Lists<Cell> left;
  SmallVector<Cell, 16> unused;
  for (ArrayRef<Cell> set : sets) {
    if (isInside(set))
      continue;
    unused.clear();
    llvm::copy_if(set, std::back_inserter(unused),
                  [&](Cell cell) { return partners[cell] == pass && !barred.test(indexOf(cell)); });
    if (unused.size() < 2)
      return false;
    left.add(unused);
  }
  Work work;
  const auto more = findPairing(left, partners.size(), choices, work);
  if (more)
    add(*more);
  return more.has_value();
}

} // namespace gamec::searching
