// Moves and the length of play, in a positional game and in one with a rulebook alike.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// The cell that it takes, or in a game with a rulebook its index there. They are one type because
/// the released interface gives moves as cells.
using Move = Cell;
using MoveList = CellList;

/// Every move of either player is below this.
size_t numMoveIds(const Game &game);

/// The names of next moves, which all differ. Where legal moves share one, all but the first get
/// "/2", "/3", ...
std::vector<std::string> namesOfMoves(const Game &game, ArrayRef<Move> moves);
std::string nameOfMove(const Game &game, Move move);

/// How the game has ended, if it has. A schedule that is over does not end it.
std::optional<rulebook::Outcome> outcomeOf(const Game &game);

/// After this many moves the game is over, or nothing changes any more. None if it may go on for
/// ever, as far as its rules show.
std::optional<size_t> longestPlay(const Game &game);

/// Whether moves after the first `depth` cannot matter.
bool isPlayedOut(const Game &game, size_t depth);

/// The depth without the moves that cannot matter.
size_t usefulDepth(const Game &game);

} // namespace gamec
