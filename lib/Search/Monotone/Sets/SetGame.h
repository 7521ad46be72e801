// A game as the minimal sets that each player has enough moves for. Cells in none of them are left
// out: to take one is to pass.
#pragma once

#include "Analysis/Symmetry.h"
#include "Game/Positional/PositionalGame.h"
#include "Search/Driver/Budget.h"

#include <memory>

namespace gamec::searching {

/// A move that takes no cell of a SetGame.
constexpr unsigned noMove = UINT16_MAX;

struct SetGame {
  /// The game's own cell for each cell here.
  CellList cells;
  Lists<Cell> black;
  Lists<Cell> white;
  /// Some of the permutations that map each player's sets to themselves, without the identity.
  std::vector<Symmetry> symmetries;

  /// Maps the game's own cell to the one here.
  unsigned numberOf(Cell cell) const {
    const auto found = llvm::lower_bound(cells, cell);
    return found != cells.end() && *found == cell ? found - cells.begin() : noMove;
  }
};

/// Whether it has only sets and shapes, whose minimal sets are simple to list.
bool isMadeOfLists(const Goal &goal);

/// The minimal sets that `player` can complete within `horizon`, unless there are too many.
std::optional<Lists<Cell>> reachableSets(const PositionalGame &game, Player player, size_t horizon);

/// Takes the reachable sets of each player. Null if there are too many cells in them.
std::shared_ptr<const SetGame> setGameOf(const PositionalGame &game, const Lists<Cell> &black,
                                         const Lists<Cell> &white);

/// Null if there are too many sets, or too many cells in them. The work is taken from `budget`.
std::shared_ptr<const SetGame> listSets(const PositionalGame &game, size_t horizon, Budget &budget);

} // namespace gamec::searching
