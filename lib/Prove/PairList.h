// The pairs of a `pairs` step.
#pragma once

#include "Prove/StepZone.h"

namespace gamec::searching {

class PairList {
public:
  /// Finds pairs such that each of `sets` holds one.
  static std::optional<PairList> find(const Lists<Cell> &sets, const CellBits &free);

  /// Adds pairs for the sets that one more move would bring within reach, so that the step also
  /// answers as many of `moves` as it can.
  void extendFor(ArrayRef<Cell> moves, const Lists<Cell> &sets, size_t movesLeft);

  bool isInside(ArrayRef<Cell> set) const;
  ArrayRef<Cell> cells() const { return pairs; }

private:
  explicit PairList(size_t numCells);
  void add(ArrayRef<Cell> more);
  /// Adds pairs outside `barred` until each set holds one, or else adds none.
  bool addFor(ArrayRef<ArrayRef<Cell>> sets, const CellBits &barred, int choices);

  CellList pairs;
  /// A cell in no pair has `pass`.
  IdVector<Cell, Cell> partners;
};

} // namespace gamec::searching
