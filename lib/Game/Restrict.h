#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

/// The game on the free cells of `kept` alone: stones are folded into the goals, and the other free
/// cells are lost to both players. A shape has no way to absorb its owner's stones, so those stay,
/// after the free cells. A goal that is already met becomes the empty set.
///
/// If no allowed first move is kept, that move is a pass and leaves the schedule.
Expected<PositionalGame> restrictTo(const PositionalGame &game, const CellSet &kept);

/// Restricts the game to all of its free cells.
Error foldStones(PositionalGame &game);

} // namespace gamec
