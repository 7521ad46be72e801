#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/WinningSets.h"

#include <deque>
#include <memory>

namespace gamec {

/// The costly analyses of goals, kept from pass to pass. A result is found by the goal itself, so
/// no pass can leave a stale one behind, and it is exactly what computing it again would give.
class Analyses {
public:
  /// Gives minimalWinningSets with the player's stones, or null if a limit is passed.
  std::shared_ptr<const Lists<Cell>> minimalSets(const PositionalGame &game, Player player,
                                                 const ExpansionLimits &limits);

  /// The result includes the cells of the term's minimal sets of up to `maxSize` cells.
  CellSet usefulCells(const GoalTerm &term, const CellSet &owned, size_t maxSize);

private:
  struct Listing {
    Goal goal;
    CellSet owned;
    /// What the sets needed, or else what did not suffice.
    ExpansionLimits limits;
    std::shared_ptr<const Lists<Cell>> sets;
  };
  struct UsefulCells {
    GoalTerm term;
    CellSet owned;
    size_t maxSize;
    CellSet cells;
  };

  /// The latest entry comes first.
  std::deque<Listing> listings;
  std::deque<UsefulCells> useful;
};

} // namespace gamec
