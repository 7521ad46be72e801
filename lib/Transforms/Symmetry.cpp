// Symmetry. If a permutation of the free cells maps each player's goal onto itself, the positions
// after a move and after its image are the same game, at any depth and for any schedule. So one
// first move of each orbit is enough: on an empty 3x3 board a corner, an edge and the centre.
#include "Analysis/Symmetry.h"
#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Families of blocks, each of which a symmetry must map onto itself.
static std::optional<Blocks> blocksOf(const PositionalGame &game, Analyses &analyses) {
  Blocks families;
  for (Player player : {Player::Black, Player::White}) {
    families.emplace_back().add(game.stonesOf(player).list());
    if (auto sets =
            analyses.minimalSets(game, player, {stonesLeft(game, player), 50'000, 2'000'000}))
      families.push_back(*sets);
    else if (!addBlocks(game.goalOf(player), families))
      return std::nullopt;
  }
  return families;
}

static Expected<bool> breakSymmetry(PositionalGame &game, Analyses &analyses) {
  CellList moves = legalMoves(game);
  if (moves.size() < 2)
    return false;
  const std::optional<Blocks> blocks = blocksOf(game, analyses);
  if (!blocks)
    return false;
  const SmallVector<const Lists<Cell> *> families(llvm::make_pointer_range(*blocks));
  const llvm::IntEqClasses orbits = findOrbits(families, game.numCells(), Work());
  std::vector<bool> isCovered(game.numCells());
  CellList kept;
  for (Cell move : moves) {
    if (const unsigned orbit = orbits.findLeader(indexOf(move)); !isCovered[orbit]) {
      isCovered[orbit] = true;
      kept.push_back(move);
    }
  }
  return keepFirstMoves(game, kept);
}

const GamePass symmetryPass{"symmetry", "keep one first move of each symmetric class", positional,
                            breakSymmetry};

} // namespace gamec
