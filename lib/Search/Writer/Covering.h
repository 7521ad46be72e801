// Which of the opponent's moves an `answer` or a `cover` has yet to list.
#pragma once

#include "Game/Game.h"
#include "Search/Writer/Reliance.h"

namespace gamec::searching {

class Covering {
public:
  /// `sets` are hers, and she has `moves` left with this one.
  Covering(const Lists<Cell> &sets, size_t moves, CellBits legal);

  /// Leaves to the default step the moves after which the potential holds, with `next` to move.
  void leaveToPotential(Player next);
  /// Takes in the step for a move or a pass, and returns the moves that this has covered.
  CellBits add(std::optional<Cell> move, const Reliance &reply);
  void addDominated(const CellBits &covered, const Reliance &reply);
  /// The lightest first.
  CellList movesToList() const;
  /// The heaviest move that is still to be listed.
  std::optional<Cell> nextMove() const;
  /// Once no move is.
  Reliance finish();

private:
  void relyOnPotentials();

  const Lists<Cell> &sets;
  const size_t moves;
  CellBits open, live, hopeless;
  IdVector<Cell, uint64_t> weights;
  bool goesByLiveSets = false;
  Reliance reliance;
};

} // namespace gamec::searching
