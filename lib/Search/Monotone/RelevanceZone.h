// The cells that a proof relies on (after Wu and Lin), in the levels of docs/certificate-format.md.
// The proof still stands if the opponent has extra stones, so long as none is in level 0 and, for
// each k, fewer than k are in levels 1 to k together.
//
// Level 0 holds the cells that the prover plays on. Only certificates tell it from level 1, so here
// it is a part of that. A set of the opponent's that lacks k cells where a line of the proof ends
// is in level k, so the extra stones cannot complete it.
//
// So a proof for one move of the opponent's, or for a pass, also answers every move outside its
// level 1: that move is the first extra stone, and each other level moves down by one.
#pragma once

#include "Analysis/Symmetry.h"

#include <algorithm>
#include <array>
#include <cstddef>

namespace gamec::searching {

constexpr size_t zoneLevels = 5;

template <typename Set>
struct RelevanceZone {
  std::array<Set, zoneLevels> levels{};

  /// `k` is at least 1. The last level also stands for all beyond it.
  Set &level(size_t k) { return levels[std::min(k, zoneLevels) - 1]; }
  const Set &level(size_t k) const { return levels[std::min(k, zoneLevels) - 1]; }
  void add(const RelevanceZone &other) {
    for (size_t k = 1; k <= zoneLevels; ++k)
      level(k) |= other.level(k);
  }
  /// Adds the zone of a proof that answers other moves than its own.
  void addShifted(const RelevanceZone &other) {
    for (size_t k = 1; k < zoneLevels; ++k)
      level(k) |= other.level(k + 1);
  }
};

template <typename Set>
RelevanceZone<Set> imageOf(RelevanceZone<Set> zone, const Symmetry &symmetry) {
  for (Set &level : zone.levels)
    level = imageOf(level, symmetry);
  return zone;
}

} // namespace gamec::searching
