#pragma once

#include "Game/Goal.h"

namespace gamec {

/// No fewer stones meet the goal, in which the owner's stones are folded. It counts only what lists
/// of sets and counts of goals ask for, and sees that 16 of 30 cells take 16 without listing a set.
size_t leastStonesFor(const Goal &goal, size_t numCells);

} // namespace gamec
