// Play by a rulebook. Game/Rules.h and Game/Moves.h call these for a game that has one.
#pragma once

#include "Game/Moves.h"

namespace gamec::rulebook {

bool holds(const Condition &condition, const Game &game, Player viewer);

/// What `player`'s endings make of the position.
std::optional<Outcome> judge(const Game &game, Player player);

/// The next player's actions whose conditions hold. Of those that are one move, the first.
MoveList possibleActions(const Game &game);

std::optional<Outcome> outcomeSoFar(const Game &game);

/// The next player's moves, in a game that has not ended.
MoveList nextMoves(const Game &game);

/// Makes a legal move. It leaves the schedule to the caller.
void makeMove(Game &game, Move move);

/// Gives each player the other's role and turns.
void swapRoles(Rulebook &rules);

} // namespace gamec::rulebook
