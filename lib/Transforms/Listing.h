// What the passes that replace a goal by its sets share.
//
// A monotone goal is met exactly when one of its minimal sets is owned, and a set larger than the
// moves left never is. The paths of a - b - c with a - c become {a, c}.
#pragma once

#include "Game/Game.h"

namespace gamec {

bool isListed(const Goal &goal);

/// The goal of these sets, which has no term if there is none.
Goal goalOfSets(Lists<Cell> sets);

/// Replaces `goal`, which is `player`'s or a part of it, by its sets, within the limits of
/// Support/Limits.h. Returns whether that changes it.
Expected<bool> expand(Goal &goal, const Game &game, Player player);

/// A shape keeps its owner's stones on the board, and its sets need none.
Error dropKeptStones(Game &game);

} // namespace gamec
