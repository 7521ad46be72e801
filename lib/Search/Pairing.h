// Two reasons why Black cannot complete any of a list of sets, if White replies to each of his
// moves. Both hold at any depth, so they may leave out the sets that he has too few moves for.
//
// Pairing: there are disjoint pairs of cells and each set holds a whole pair. White answers a move
// in a pair with the other cell.
//
// Potential (Erdos and Selfridge): a set that lacks m cells weighs 2^-m. If White takes the cell
// that carries most weight, Black's next move cannot add more than she removed. So a total below 1
// at her turn, or below 1/2 at his, never reaches the 1 of a completed set.
#pragma once

#include "Game/Game.h"

namespace gamec::searching {

constexpr uint64_t completedWeight = uint64_t{1} << 40;

/// Rounded up, which keeps the argument sound.
constexpr uint64_t weightOfSet(size_t missing) {
  return completedWeight >> std::min<size_t>(missing, 40);
}

constexpr bool isPotentialTooLow(uint64_t total, Player mover) {
  return total < (mover == Player::Black ? completedWeight / 2 : completedWeight);
}

/// The pairs one after another, if a greedy search finds a pairing.
std::optional<std::vector<Cell>> findPairing(const Lists<Cell> &sets, size_t numCells);

} // namespace gamec::searching
