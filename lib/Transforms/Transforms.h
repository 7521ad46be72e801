// Passes on Game IR. Each keeps the answer, and says whether it changed the game.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// Folds the initial stones into the goals.
Expected<bool> contractStones(Game &game);

/// Drops the cells and sets that no win within the depth needs.
Expected<bool> prune(Game &game);

/// Replaces a player's goal by its minimal winning sets. False, with the game as it was, if there
/// would be more than `maxSets` or finding them takes more than `work`.
[[nodiscard]] bool tryExpandGoal(Game &game, Player player, size_t maxSets, uint64_t work);

/// Expands both goals, within the limits of Support/Limits.h.
Expected<bool> expandGoals(Game &game);

/// Expands the shapes and cuts of White's goal, which no encoding keeps implicit.
Expected<bool> expandWhiteGoal(Game &game);

/// Replaces Black's goal by cutting the dual, if there is one. It is trusted: run checkDual first.
Expected<bool> transversal(Game &game);

/// The most stones with which `player` can still complete a goal that matters.
size_t stonesLeft(const Game &game, Player player);

} // namespace gamec
