// Which of the opponent's moves an `answer` or a `cover` has yet to list.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Prove/StepZone.h"

namespace gamec::searching {

class Covering {
public:
  /// `sets` are hers, and she has `moves` left with this one. Only a `cover` knows dominance.
  Covering(const Lists<Cell> &sets, size_t moves, CellBits legal, bool isCover);

  /// Leaves to the default step the moves after which the potential holds, with `next` to move.
  void leaveToPotential(Player next);
  /// Takes in the step for a move or a pass.
  void add(std::optional<Cell> move, const StepZone &reply);
  /// The lightest come first.
  CellList movesToList() const;
  /// The heaviest move that is still to be listed, of those that are wanted.
  std::optional<Cell> nextMove(function_ref<bool(Cell)> isWanted = {}) const;
  /// No move may be left to list.
  StepZone finish();

private:
  void addDominated(const CellBits &covered, const StepZone &reply);
  void relyOnPotentials();

  const Lists<Cell> &sets;
  const size_t moves;
  const bool isCover;
  CellBits open, live, hopeless;
  IdVector<Cell, uint64_t> weights;
  bool goesByLiveSets = false;
  StepZone zone;
};

} // namespace gamec::searching
