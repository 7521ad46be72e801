// Pairings, for a White who replies to each of Black's moves.
//
// If there are disjoint pairs of cells and each set holds a whole pair, White answers a move in a
// pair with the other cell, and Black completes no set. That holds at any depth, so the sets that
// he has too few moves for may be left out.
#pragma once

#include "Analysis/Work.h"
#include "Game/Cell.h"

#include <optional>

namespace gamec {

/// Enough for the search to pair all `numCells`, and to go back now and then.
constexpr int choicesForPairing(size_t numCells) { return 20 + static_cast<int>(numCells / 2); }

/// How much it helps a pairing to block a set. Every set takes up a pair, so long ones weigh more
/// here than in the potential.
constexpr uint64_t weightForPairing(size_t missing) {
  uint64_t weight = uint64_t{1} << 40;
  for (; missing > 0; --missing)
    weight -= weight / 3;
  return weight;
}

/// The pairs one after another. The search is greedy, and goes back on its choices until it has
/// made `choices` of them.
std::optional<std::vector<Cell>> findPairing(const Lists<Cell> &sets, size_t numCells, int choices,
                                             Work &work);

} // namespace gamec
