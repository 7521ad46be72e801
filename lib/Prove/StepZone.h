// The cells that a step of a certificate relies on. The writer must find exactly those that the
// checker will (docs/certificate-format.md), since both tell from them which moves an answer
// covers.
#pragma once

#include "Game/Cell.h"
#include "Search/Monotone/RelevanceZone.h"

#include "llvm/ADT/SmallBitVector.h"

#include <optional>

namespace gamec::searching {

using CellBits = llvm::SmallBitVector;

inline void mark(ArrayRef<Cell> cells, CellBits &bits) {
  for (Cell cell : cells)
    bits.set(indexOf(cell));
}

struct StepZone : RelevanceZone<CellBits> {
  StepZone() = default;
  explicit StepZone(size_t numCells) : level0(numCells), goalCells(numCells) {
    levels.fill(level0);
  }

  void add(const StepZone &other) {
    level0 |= other.level0;
    goalCells |= other.goalCells;
    RelevanceZone::add(other);
  }
  /// Where a set goes that lacks `missing` cells, if its owner has `moves` left.
  CellBits &levelFor(size_t missing, size_t moves) {
    return missing <= moves ? level0 : level(missing - moves);
  }
  /// Places the sets that `moves` do not suffice for.
  void placeBeyond(const Lists<Cell> &sets, size_t moves) {
    for (ArrayRef<Cell> set : sets)
      if (set.size() > moves)
        mark(set, levelFor(set.size(), moves));
  }
  template <typename Change>
  void forEachPart(Change change) {
    change(level0);
    change(goalCells);
    llvm::for_each(levels, change);
  }

  /// The prover plays on these cells, or pairs them.
  CellBits level0;
  /// He has these stones wherever the proof ends in his goal.
  CellBits goalCells;
};

struct WrittenStep {
  uint32_t number = 0;
  /// Whether it names no other step.
  bool isLeaf = false;
  StepZone zone;
};

} // namespace gamec::searching
