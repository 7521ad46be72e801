// The cells that a proof relies on (a relevance zone, after Wu and Lin). The proof still stands if
// the opponent is given extra stones, so long as for each k fewer than k of them lie in level k.
//
// Level 1 holds the cells that the prover plays on. A set of the opponent's that lacks k cells
// where a line of the proof ends is in level k, so the extra stones cannot complete it. If the
// opponent has no goal, there is only level 1.
//
// So a proof for one move of the opponent's, or for a pass, also answers every move outside its
// level 1: that move is the first extra stone, and each other level moves down by one.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace gamec::searching {

constexpr size_t zoneLevels = 5;

template <typename Set>
struct Zone {
  /// Level k is the union of the first k of these.
  std::array<Set, zoneLevels> levels{};

  /// Where the cells go of a set that `missing` extra stones would complete.
  Set &levelFor(size_t missing) { return levels[std::min(missing, zoneLevels) - 1]; }
  void add(const Zone &other) {
    for (size_t level = 0; level < zoneLevels; ++level)
      levels[level] |= other.levels[level];
  }
  /// For a proof that answers other moves than its own.
  void addShifted(const Zone &other) {
    for (size_t level = 1; level < zoneLevels; ++level)
      levels[level - 1] |= other.levels[level];
  }
};

} // namespace gamec::searching
