// A game as the minimal sets that each player has enough moves for. Cells in none of them are left
// out: to take one is to pass.
#pragma once

#include "Analysis/Symmetry.h"
#include "Game/Game.h"

namespace gamec::searching {

struct SetGame {
  /// The game's own cell for each cell here.
  CellList cells;
  Lists<Cell> black;
  Lists<Cell> white;
  /// Some of the permutations that map each player's sets to themselves, without the identity.
  std::vector<Symmetry> symmetries;
};

constexpr uint64_t listingSteps = 300'000'000;

/// The minimal sets that `player` can complete within `horizon`, unless there are too many.
std::optional<Lists<Cell>> reachableSets(const Game &game, Player player, size_t horizon);

/// None if there are too many sets, or more than `maxCells` cells in them.
std::optional<SetGame> listSets(const Game &game, size_t horizon, size_t maxCells);

} // namespace gamec::searching
