// What the passes that replace a goal by its sets share.
//
// A monotone goal is met exactly when one of its minimal sets is owned, and a set larger than the
// moves left never is. The paths of a - b - c with a - c become {a, c}.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

bool isListed(const Goal &goal);

/// The goal of these sets, which has no term if there is none.
Goal goalOfSets(Lists<Cell> sets);

Error tooManySets(Player player);

/// Replaces the player's goal by its sets. Returns whether that changes it.
Expected<bool> expand(PositionalGame &game, Player player);

/// A shape keeps its owner's stones on the board, and its sets need none.
Error dropKeptStones(PositionalGame &game);

} // namespace gamec
