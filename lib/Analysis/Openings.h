// What the static analyses say of the positions after the first few moves.
#pragma once

#include "Analysis/Family.h"
#include "Analysis/Symmetry.h"

namespace gamec::threats {

struct Opening {
  Mask black, white;
  /// All that the player to move needs. If Black can win, a quickest win starts with one of them.
  /// If White can hold, she can with one of them that no other cell dominates. None has a lower
  /// image under a symmetry that fixes the stones.
  Mask moves;

  unsigned numMoves() const { return black.count() + white.count(); }
};

struct Openings {
  /// Without the initial position.
  std::vector<Opening> positions;
  Mask firstMoves;
  /// If the analyses tell. For Black it comes with his move, if he starts.
  std::optional<Player> winner;
};

/// For a White with no goal. Breadth first, for a fixed number of moves and on a fixed budget.
Openings listOpenings(const Family &family, Player starter, const Mask &firstMoves,
                      ArrayRef<Symmetry> symmetries);

/// For a White with a goal. It only rules out moves of Black's.
Openings listRaceOpenings(const Family &family, ArrayRef<Mask> whiteSets, Player starter,
                          const Mask &firstMoves);

} // namespace gamec::threats
