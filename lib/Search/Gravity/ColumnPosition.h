// A position of a column game, as the state of each winning set.
#pragma once

#include "Search/Driver/Table.h"
#include "Search/Gravity/ColumnGame.h"

namespace gamec::searching {

template <size_t Words>
struct SlotFacts {
  /// By side: the sets that have the slot,
  std::array<Bits<Words>, 2> through;
  /// that have a slot above it,
  std::array<Bits<Words>, 2> above;
  /// and, by its parity, that have such a slot an even or odd number below the top.
  std::array<std::array<Bits<Words>, 2>, 2> aboveByParity;
  Slots column = 0;
};

template <size_t Words>
struct ColumnTables {
  explicit ColumnTables(ColumnGame source) : game(std::move(source)) {
    for (unsigned side = 0; side < 2; ++side)
      for (unsigned set = 0; set < game.sets[side].size(); ++set)
        forEachSlot(game.sets[side][set],
                    [&](unsigned slot) { slots[slot].through[side].insert(set); });
    unsigned top = countSlots(game.all) - 1;
    for (unsigned slot = top + 1; slot-- > 0;) {
      evenFromTop |= (top - slot) % 2 == 0 ? slotBit(slot) : 0;
      if (slot < top)
        inherit(slot, (top - slot - 1) % 2);
      if ((game.bottoms & slotBit(slot)) != 0) {
        const Slots column = 2 * slotBit(top) - slotBit(slot);
        forEachSlot(column, [&](unsigned member) { slots[member].column = column; });
        top = slot - 1;
      }
    }
    for (unsigned side = 0; side < 2; ++side) {
      for (Slots set : game.sets[side]) {
        Slots &support = supports[side].emplace_back();
        forEachSlot(set, [&](unsigned slot) { support |= slots[slot].column & ~over(slot); });
      }
    }
  }

  /// Gives the slots above `slot` in its column.
  Slots over(unsigned slot) const { return slots[slot].column & ~(2 * slotBit(slot) - 1); }

  ColumnGame game;
  std::array<SlotFacts<Words>, maxSlots> slots{};
  /// The top of each column, and every second slot below it.
  Slots evenFromTop = 0;
  /// By side and set: its slots and all below them.
  std::array<std::vector<Slots>, 2> supports;

private:
  void inherit(unsigned slot, unsigned parity) {
    const SlotFacts<Words> &next = slots[slot + 1];
    slots[slot].aboveByParity = next.aboveByParity;
    for (unsigned side = 0; side < 2; ++side) {
      slots[slot].above[side] = next.above[side] | next.through[side];
      slots[slot].aboveByParity[side][parity] |= next.through[side];
    }
  }
};

template <size_t Words>
struct LiveSets {
  using Sets = Bits<Words>;

  /// These can still be completed.
  Sets live;
  /// The binary digits of one less than the number of slots that each lacks.
  std::array<Sets, 3> digits;
  /// These free slots complete one.
  Slots threats = 0;

  Sets lackingTwo() const { return (live & digits[0]) - digits[1] - digits[2]; }
  Sets lackingThree() const { return (live & digits[1]) - digits[0] - digits[2]; }
  void countDown(Sets sets) {
    for (Sets &digit : digits) {
      const Sets borrow = sets - digit;
      digit = (digit - sets) | borrow;
      sets = borrow;
    }
  }
};

template <size_t Words>
struct ColumnPosition {
  using Tables = ColumnTables<Words>;

  LiveSets<Words> own;
  LiveSets<Words> other;
  Slots free = 0;
  Slots playable = 0;
  /// This side is to move.
  unsigned side = 0;

  /// Sides 0 and 1 have taken these slots, and neither has won.
  static ColumnPosition of(const Tables &tables, std::array<Slots, 2> taken) {
    const ColumnGame &game = tables.game;
    const Slots all = taken[0] | taken[1];
    const unsigned side = countSlots(all) % 2;
    const Slots free = game.all & ~all;
    return {liveSetsOf(game.sets[side], free, taken[side ^ 1]),
            liveSetsOf(game.sets[side ^ 1], free, taken[side]), free,
            (game.bottoms | all << 1) & free, side};
  }

  /// The move must be safe, and its player unable to win at once.
  ColumnPosition after(unsigned slot, const Tables &tables) const {
    const SlotFacts<Words> &facts = tables.slots[slot];
    ColumnPosition next{other, own, free & ~slotBit(slot),
                        (playable ^ slotBit(slot)) | (slotBit(slot) << 1 & facts.column), side ^ 1};
    next.other.countDown(facts.through[side]);
    next.own.live -= facts.through[side ^ 1];
    next.own.threats &= next.free;
    (own.lackingTwo() & facts.through[side]).forEach([&](unsigned set) {
      if (next.other.live.contains(set))
        next.addThreat(set, tables);
    });
    return next;
  }

  /// After these, the opponent does not win at once.
  Slots safeMoves(const ColumnGame &game) const {
    const Slots forced = playable & other.threats;
    if ((forced & (forced - 1)) != 0)
      return 0;
    return (forced != 0 ? forced : playable) & ~((other.threats & ~game.bottoms) >> 1);
  }

  /// The free slots, the live sets and nothing else decide the rest of the game.
  Key key() const {
    uint64_t first = 0x9e3779b97f4a7c15;
    uint64_t second = 0xc2b2ae3d27d4eb4f;
    for (size_t word = 0; word < Words; ++word) {
      first = scramble(first ^ own.live.words[word]);
      second = scramble(second ^ other.live.words[word]);
    }
    const uint64_t third = scramble(free);
    return {first + second + third, first ^ second >> 16 ^ third >> 32};
  }

private:
  /// One of the last mover's sets lacks just one slot now. Sets that can no longer matter are
  /// dropped, so that more positions look alike.
  void addThreat(unsigned set, const Tables &tables) {
    const Slots threat = tables.game.sets[side ^ 1][set] & free;
    const unsigned slot = firstSlot(threat);
    const SlotFacts<Words> &facts = tables.slots[slot];
    other.threats |= threat;
    other.live -= facts.through[side ^ 1];
    other.live.insert(set);
    // Whoever else plays just below it, and has not won by that, loses.
    if ((threat & playable) == 0)
      own.live -= tables.slots[slot - 1].through[side] & tables.slots[slot - 1].above[side];
    // Play never gets past two threats on top of each other, or a slot with which either wins.
    if (const Slots lower = other.threats & (other.threats & facts.column) >> 1 & facts.column) {
      own.live -= tables.slots[firstSlot(lower)].above[side];
      other.live -= tables.slots[firstSlot(lower) + 1].above[side ^ 1];
    }
    if ((threat & own.threats) != 0) {
      own.live -= facts.above[side];
      other.live -= facts.above[side ^ 1];
    }
  }

  static LiveSets<Words> liveSetsOf(ArrayRef<Slots> sets, Slots free, Slots blocked) {
    LiveSets<Words> found;
    for (unsigned set = 0; set < sets.size(); ++set) {
      if ((sets[set] & blocked) != 0)
        continue;
      const int spare = countSlots(sets[set] & free) - 1;
      found.live.insert(set);
      found.threats |= spare == 0 ? sets[set] & free : 0;
      for (unsigned digit = 0; digit < found.digits.size(); ++digit)
        if ((spare >> digit & 1) != 0)
          found.digits[digit].insert(set);
    }
    return found;
  }
};

} // namespace gamec::searching
