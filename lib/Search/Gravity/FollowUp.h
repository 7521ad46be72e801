// A bound on the mover's score from a strategy of the opponent's that needs no search.
//
// She answers each move on the slot above it, and so gets every second slot of a column, up to its
// top. Where that leaves the lowest slot over, it is loose; loose slots are paired, and she answers
// one with the other. Their number must be even. If it is not, a threat of hers on the wrong parity
// mends that: its column ends there, since she wins on getting it.
//
// A set of the mover's is harmless if it has a slot of hers, or a pair of loose ones, or if it can
// only be completed after one of her sets. Any other takes him as many moves as he has slots in it
// and below it. (These are Allis's claimeven, baseinverse, aftereven and odd threat.)
#pragma once

#include "Search/Gravity/ColumnPosition.h"

namespace gamec::searching {

template <size_t Words>
class FollowUp {
public:
  FollowUp(const ColumnPosition<Words> &position, const ColumnTables<Words> &tables)
      : position(position), tables(tables), side(position.side),
        numFree(countSlots(position.free)) {}

  /// Gives a bound below `aim`, or else `aim`.
  int bound(int aim) const {
    if (numFree % 2 == 0)
      return boundWith(tables.evenFromTop, aim);
    const Slots odd = position.other.threats & ~tables.evenFromTop & ~position.playable;
    for (Slots rest = odd; rest != 0; rest &= rest - 1)
      if (const int found =
              boundWith(tables.evenFromTop ^ tables.slots[firstSlot(rest)].column, aim);
          found < aim)
        return found;
    return aim;
  }

private:
  using Sets = Bits<Words>;

  /// `claimed` has the slots that she gets, unless they are playable now.
  int boundWith(Slots claimed, int aim) const {
    Sets his = position.own.live;
    Sets hers = position.other.live;
    forEachSlot(position.playable, [&](unsigned slot) {
      const SlotFacts<Words> &facts = tables.slots[slot];
      const unsigned parity = (claimed ^ tables.evenFromTop) >> slot & 1;
      his -= facts.aboveByParity[side][parity];
      hers -= facts.aboveByParity[side ^ 1][parity ^ 1] | facts.through[side ^ 1];
    });
    int best = 0;
    hers.forEach([&](unsigned set) {
      Sets later = Sets::all();
      int unplayed = numFree;
      forEachSlot(tables.game.sets[side ^ 1][set] & position.free, [&](unsigned slot) {
        later &= tables.slots[slot].above[side];
        unplayed = std::min(unplayed, countSlots(tables.over(slot)));
      });
      his -= later;
      best = std::min(best, -1 - unplayed);
    });
    return best < aim ? boundOnSets(his, claimed, best, aim) : aim;
  }

  /// `best` is the bound if he completes none of `sets`.
  int boundOnSets(Sets sets, Slots claimed, int best, int aim) const {
    const Slots loose = position.playable & claimed;
    Slots unpaired = loose;
    while (sets.any()) {
      const unsigned set = sets.first();
      sets.erase(set);
      const Slots support = tables.supports[side][set];
      const int moves =
          countSlots(support & position.free & ~claimed) + (countSlots(support & loose) + 1) / 2;
      const int score = std::max(1, numFree - 2 * moves + 2);
      if (score < aim) {
        best = std::max(best, score);
        continue;
      }
      const Slots candidates = tables.game.sets[side][set] & unpaired;
      const Slots others = candidates & (candidates - 1);
      if (others == 0)
        return aim;
      const unsigned first = firstSlot(candidates);
      const unsigned second = firstSlot(others);
      unpaired -= slotBit(first) + slotBit(second);
      sets -= tables.slots[first].through[side] & tables.slots[second].through[side];
    }
    return best;
  }

  const ColumnPosition<Words> &position;
  const ColumnTables<Words> &tables;
  unsigned side;
  int numFree;
};

} // namespace gamec::searching
