#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec::searching {

bool onlyBlocks(const Goal &goal);

/// Whether Black's goal is such, White has none, and the moves up to `horizon` are
/// all that matter before the board is full.
bool blocksToTheEnd(const PositionalGame &game, size_t horizon);

/// The game in which his opponent is Black, and has the goal that he blocks.
PositionalGame makersGameOf(PositionalGame breaker);

} // namespace gamec::searching
