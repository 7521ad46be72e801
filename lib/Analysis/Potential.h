// The potential of Erdős and Selfridge, for a White who replies to each of Black's moves.
//
// A set that lacks m cells weighs 2^-m. If White takes the cell that carries most weight, Black's
// next move cannot add more than she removed. So a total below 1 at her turn, or below 1/2 at his,
// never reaches the 1 of a completed set. That holds at any depth, so the sets that he has too few
// moves for may be left out.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

constexpr uint64_t completedWeight = uint64_t{1} << 40;

/// The weight is rounded up, which keeps the argument sound.
constexpr uint64_t weightOfSet(size_t missing) {
  return completedWeight >> std::min<size_t>(missing, 40);
}

constexpr bool isPotentialTooLow(uint64_t total, Player mover) {
  return total < (mover == Player::Black ? completedWeight / 2 : completedWeight);
}

} // namespace gamec
