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

/// The pairs one after another, if a greedy search finds a pairing.
std::optional<std::vector<Cell>> findPairing(const Lists<Cell> &sets, size_t numCells);

/// The same search, which goes back on its choices until it has made `choices` of them.
bool hasPairing(const Lists<Cell> &sets, size_t numCells, int choices, Work &work);

} // namespace gamec
