// Winning sets as bit sets, each holding the cells that it still lacks: how a move changes them,
// and which moves are no better than others.
#pragma once

#include "Analysis/Bits.h"
#include "Game/Cell.h"

namespace gamec {

template <typename Set>
Set bitsOf(ArrayRef<Cell> cells) {
  Set set;
  for (Cell cell : cells)
    set.insert(indexOf(cell));
  return set;
}

template <typename Set>
Lists<Cell> listsOf(ArrayRef<Set> sets) {
  Lists<Cell> lists;
  CellList cells;
  for (const Set &set : sets) {
    cells.clear();
    set.forEach([&](unsigned cell) { cells.push_back(Cell{cell}); });
    lists.add(cells);
  }
  return lists;
}

/// Copies to the front of `storage` the sets that `keep` returns true for, having changed them as
/// it likes.
template <typename Set, typename Keep>
ArrayRef<Set> filterSets(ArrayRef<Set> sets, std::vector<Set> &storage, Keep keep) {
  if (storage.size() < sets.size())
    storage.resize(sets.size());
  Set *kept = storage.data();
  size_t count = 0;
  for (Set set : sets) {
    const bool stays = keep(set);
    kept[count] = set;
    count += stays ? 1 : 0;
  }
  return {kept, count};
}

template <typename Set>
ArrayRef<Set> afterBlock(ArrayRef<Set> sets, const Set &taken, std::vector<Set> &storage) {
  return filterSets(sets, storage, [&](Set &set) { return !set.meets(taken); });
}

/// Which of the sets that a move shortens are compared with the others.
struct Comparisons {
  unsigned mostCells = UINT32_MAX;
  size_t mostSets = SIZE_MAX;
};

/// The sets after their owner takes `taken` and has `moves` left. Those that are too long go, and
/// so do those that hold another.
template <typename Set>
ArrayRef<Set> afterOwnMove(ArrayRef<Set> sets, const Set &taken, unsigned moves,
                           Comparisons comparisons, std::vector<Set> &storage) {
  SmallVector<Set, 16> shortened;
  for (const Set &set : sets)
    if (set.meets(taken) && set.count() <= comparisons.mostCells &&
        shortened.size() < comparisons.mostSets)
      shortened.push_back(set - taken);
  return filterSets(sets, storage, [&](Set &set) {
    bool holdsAnother = false;
    for (const Set &other : shortened)
      holdsAnother |= other.isWithin(set);
    const bool isRedundant = holdsAnother && !set.meets(taken);
    set -= taken;
    return !isRedundant && set.count() <= moves;
  });
}

/// Cell a dominates b if every set with b also has a. A strategy that takes b while a is free does
/// no worse with the two swapped.
template <typename Set, typename ByCell = std::array<Set, Set::capacity>>
class Dominance {
public:
  Dominance() = default;
  /// `everything` has, for each cell, the set of all cells.
  explicit Dominance(ByCell everything) : companions(std::move(everything)) {}

  void forget(unsigned cell) { companions[cell] = Set::all(); }
  /// Notes that `cell` is in `set`.
  void note(unsigned cell, const Set &set) { companions[cell] &= set; }

  Set dominatorsOf(unsigned cell) const { return companions[cell] - Set::of(cell); }
  bool dominates(unsigned a, unsigned b) const { return companions[b].contains(a); }
  /// Takes `cell` out of `open` if another of those or of `tried` dominates it. Of cells that
  /// dominate each other, the one asked about last stays.
  void dropIfDominated(unsigned cell, Set &open, const Set &tried = {}) const {
    if (dominatorsOf(cell).meets(open | tried))
      open.erase(cell);
  }

private:
  /// For each cell, the cells in every set through it.
  ByCell companions;
};

} // namespace gamec
