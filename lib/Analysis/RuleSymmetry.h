#pragma once

#include "Analysis/Symmetry.h"
#include "Game/Question.h"

namespace gamec {

/// Up to `most` permutations of the cells, without the identity, that map each player's actions and
/// each ending onto themselves; with `keepStones`, the stones too. The game has a rulebook. Names
/// and first moves are not looked at.
std::vector<Symmetry> symmetriesOf(const Question &question, bool keepStones, size_t most,
                                   Work work);

/// Families of blocks over the cells and, after them, further points.
struct PointBlocks {
  std::vector<Lists<Cell>> families;
  size_t numPoints = 0;
};

/// A permutation that keeps each family keeps the rules. None if they have no such form.
std::optional<PointBlocks> blocksOfRules(const Rules &rules);

} // namespace gamec
