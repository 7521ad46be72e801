// Positional games are the special case of a rulebook.
#pragma once

#include "Game/Game.h"

namespace gamec::rulebook {

/// Whether each player may take each free cell, and do nothing else.
bool hasOnlyPlacements(const Game &game);

/// A positional game in which Black wins exactly when he does in `game`, at its depth and at any
/// smaller one. None if its rulebook says more than one can. The cells stay as they are.
std::optional<Game> asPositional(const Game &game);

/// For a Black who wins only by a full board on which White has not met her goal, at a depth that
/// fills it: the positional game in which he blocks that goal. He wins that one sooner.
std::optional<Game> asBlockingGame(const Game &game);

/// The rulebook of a positional game in which White has no goal and wins by a full board.
Rulebook rulebookOf(const Game &game);

/// None unless each ending is a win by the player's own stones.
std::optional<Goal> monotoneGoalOf(ArrayRef<Ending> endings);

/// In a game that has only placements, the cell that a next move takes, and the move for a cell.
Cell cellTakenBy(const Game &game, Cell move);
Cell moveTaking(const Game &game, Cell cell);

} // namespace gamec::rulebook
