#pragma once

#include "Analysis/Symmetry.h"
#include "Game/Game.h"

namespace gamec {

/// Up to `most` permutations of the cells, without the identity, that map each player's actions and
/// each ending onto themselves; with `keepStones`, the stones too. The game has a rulebook. Names
/// and first moves are not looked at.
std::vector<Symmetry> symmetriesOf(const Game &game, bool keepStones, size_t most, Work work);

/// Families of blocks over the cells and, after them, further points.
struct PointBlocks {
  std::vector<Lists<Cell>> families;
  size_t numPoints = 0;
};

/// A permutation that keeps each family keeps the rulebook. None if a goal has no such form.
std::optional<PointBlocks> blocksOfRules(const Game &game);

} // namespace gamec
