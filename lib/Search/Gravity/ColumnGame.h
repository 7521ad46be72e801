// Games in which the players take turns to put a stone on the first free cell of some column, and
// win by owning a set.
#pragma once

#include "Game/Question.h"

namespace gamec::searching {

/// Free cells, one bit each. The cells of a column follow each other, the lowest first.
using Slots = uint64_t;
constexpr unsigned maxSlots = 64;
constexpr unsigned maxColumnSets = 256;
constexpr unsigned largestColumnSet = 8;

constexpr Slots slotBit(unsigned slot) { return Slots{1} << slot; }
inline unsigned firstSlot(Slots slots) { return __builtin_ctzll(slots); }
inline int countSlots(Slots slots) { return __builtin_popcountll(slots); }
template <typename Visit>
void forEachSlot(Slots slots, Visit visit) {
  for (; slots != 0; slots &= slots - 1)
    visit(firstSlot(slots));
}

struct ColumnGame {
  Slots all = 0;
  Slots bottoms = 0;
  /// By side, where side 0 moves first: what is missing of each set that it can still complete,
  std::array<std::vector<Slots>, 2> sets;
  /// and the move that takes each slot.
  std::array<MoveList, 2> moves;
};

/// None unless Black wins it exactly when he wins `game`, at any horizon up to this one.
std::optional<ColumnGame> asColumnGame(const Question &question, size_t horizon);

} // namespace gamec::searching
