// Positional games are the special case of a rulebook.
#pragma once

#include "Game/Game.h"

namespace gamec::rulebook {

/// Whether each player may take each free cell, and do nothing else.
bool hasOnlyPlacements(const Game &game);

/// A positional game in which Black wins exactly when he does in `game`, at its depth and at any
/// smaller one. None if its rulebook says more than one can. The cells stay as they are.
std::optional<Game> asPositional(const Game &game);

/// In a game that has only placements, the cell that a next move takes, and the move for a cell.
Cell cellTakenBy(const Game &game, Cell move);
Cell moveTaking(const Game &game, Cell cell);

} // namespace gamec::rulebook
