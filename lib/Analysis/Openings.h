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
  /// The initial position is not among them.
  std::vector<Opening> positions;
  Mask firstMoves;
  /// It is set if the analyses find it. If Black starts and wins, `firstMoves` has his move.
  std::optional<Player> winner;
};

/// White must have no goal. It looks breadth first, a fixed number of moves and on a fixed budget.
Openings listOpenings(const Family &family, Player starter, const Mask &firstMoves,
                      ArrayRef<Symmetry> symmetries);

/// White has a goal here, and only moves of Black's are ruled out.
Openings listRaceOpenings(const Family &family, ArrayRef<Mask> whiteSets, Player starter,
                          const Mask &firstMoves);

} // namespace gamec::threats
