// Plays any game by its rules. The search and the checker each have a reading of their own.
#pragma once

#include "Game/Model/Rules.h"

namespace gamec {

CellSet stonesOf(const Rules &rules, const State &state, Player player);

/// What `player`'s endings make of the state.
std::optional<Outcome> judge(const Rules &rules, const State &state, Player player);

/// The mover's actions whose conditions hold. Of those that are one move, it has the first.
MoveList possibleActions(const Rules &rules, const State &state);

/// Sets the variables and the turn as a move does, and no more.
void applyEffect(const Rules &rules, State &state, Move move);

/// Makes a legal move, and tries the mover's endings.
void apply(const Rules &rules, State &state, Move move);

} // namespace gamec
