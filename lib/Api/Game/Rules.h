// The rules of play. In a game with a rulebook, a move is given as the cell with its index there.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// The most stones with which `player` can still complete a goal that matters: none after Black's
/// last move.
size_t stonesLeft(const Game &game, Player player);

/// Who has already won, if anyone.
std::optional<Player> winnerOf(const Game &game);

/// The next moves; none if play has ended.
CellList legalMoves(const Game &game);

/// The position after the next move, with that move gone from the schedule.
Game afterMove(Game game, Cell move);

/// Gives each stone, each move and each role to the other player. The goals stay where they are.
void swapColors(Game &game);

/// Every move of either player is below this.
size_t numMoveIds(const Game &game);

/// The names of next moves, which all differ. Where legal moves share one, all but the first get
/// "/2", "/3", ...
std::vector<std::string> namesOfMoves(const Game &game, ArrayRef<Cell> moves);
std::string nameOfMove(const Game &game, Cell move);

/// How the game has ended, if it has. A schedule that is over does not end it.
std::optional<Outcome> outcomeOf(const Game &game);

/// After this many moves the game is over, or nothing changes any more. None if it may go on for
/// ever, as far as its rules show.
std::optional<size_t> longestPlay(const Game &game);

/// Whether moves after the first `depth` cannot matter.
bool isPlayedOut(const Game &game, size_t depth);

/// The depth without the moves that cannot matter.
size_t usefulDepth(const Game &game);

} // namespace gamec
