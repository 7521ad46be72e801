// How promising a move on columns looks.
#pragma once

#include "Search/Gravity/ColumnPosition.h"

namespace gamec::searching {

/// `next` is `position` after the move on `slot`.
template <size_t Words>
int rankOfMove(const ColumnPosition<Words> &position, unsigned slot,
               const ColumnPosition<Words> &next, const ColumnTables<Words> &tables) {
  const SlotFacts<Words> &facts = tables.slots[slot];
  const auto rankOfSets = [&](const LiveSets<Words> &sets, unsigned side, const int *ranks) {
    const auto count = [&](Bits<Words> some) -> int {
      return (some & facts.through[side]).count();
    };
    return ranks[0] * count(sets.live) + ranks[1] * count(sets.lackingThree()) +
           ranks[2] * count(sets.lackingTwo());
  };
  const Slots threats = next.other.threats & ~position.own.threats;
  const bool wastesThreat = (position.own.threats & next.playable) != 0;
  return tuning::threatRanks[0] * countSlots(threats & next.playable) +
         tuning::threatRanks[1] * countSlots(threats & ~next.playable) +
         (wastesThreat ? tuning::threatRanks[2] : 0) +
         tuning::replyRank * countSlots(next.safeMoves(tables.game)) +
         rankOfSets(position.own, position.side, tuning::ownSetRanks) +
         rankOfSets(position.other, next.side, tuning::otherSetRanks) +
         tuning::heightRank * countSlots(tables.over(slot));
}

} // namespace gamec::searching
