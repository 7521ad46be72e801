// How promising a move on columns looks. The weights were fitted to random positions of Connect
// Four.
#pragma once

#include "Search/Gravity/ColumnPosition.h"

namespace gamec::searching {

/// `next` is `position` after the move on `slot`.
template <size_t Words>
int rankOfMove(const ColumnPosition<Words> &position, unsigned slot,
               const ColumnPosition<Words> &next, const ColumnTables<Words> &tables) {
  const SlotFacts<Words> &facts = tables.slots[slot];
  const auto own = [&](Bits<Words> sets) -> int {
    return (sets & facts.through[position.side]).count();
  };
  const auto other = [&](Bits<Words> sets) -> int {
    return (sets & facts.through[next.side]).count();
  };
  const Slots threats = next.other.threats & ~position.own.threats;
  const bool wastesThreat = (position.own.threats & next.playable) != 0;
  return 120 * countSlots(threats & next.playable) + 56 * countSlots(threats & ~next.playable) -
         (wastesThreat ? 120 : 0) - 20 * countSlots(next.safeMoves(tables.game)) +
         6 * own(position.own.live) + 10 * own(position.own.lackingThree()) -
         8 * own(position.own.lackingTwo()) + 2 * other(position.other.live) +
         8 * other(position.other.lackingThree()) + 5 * other(position.other.lackingTwo()) -
         4 * countSlots(tables.over(slot));
}

} // namespace gamec::searching
