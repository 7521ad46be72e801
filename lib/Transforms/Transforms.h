// Passes on Game IR. Each keeps the answer, and says whether it changed the game.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// Folds the initial stones into the goals.
Expected<bool> contractStones(Game &game);

/// Drops the cells and sets that no win within the depth needs.
Expected<bool> prune(Game &game);

/// Expands both goals, within the limits of Support/Limits.h.
Expected<bool> expandGoals(Game &game);

/// Expands the shapes and cuts of White's goal, which no encoding keeps implicit.
Expected<bool> expandWhiteGoal(Game &game);

/// Replaces Black's goal by cutting the dual, if there is one. It is trusted: run checkDual first.
Expected<bool> transversal(Game &game);

/// Lists Black's sets if they are few enough to make the better formula.
Expected<bool> listGoalIfSmall(Game &game);

/// Keeps one first move of each class that the position's symmetries make equal.
Expected<bool> breakSymmetry(Game &game);

/// Drops the sets that White can stop at no cost.
Expected<bool> dropHarmless(Game &game);

/// Drops the first moves of Black that White can refute statically.
Expected<bool> refuteFirstMoves(Game &game);

/// Drops the first moves of White after which Black has a template, and plays one of Black's that
/// makes one.
Expected<bool> applyTemplates(Game &game);

/// Plays the first move if it is the only one that is allowed or that does not lose at once.
Expected<bool> playForcedMove(Game &game);

/// The most stones with which `player` can still complete a goal that matters.
size_t stonesLeft(const Game &game, Player player);

} // namespace gamec
