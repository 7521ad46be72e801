// Finds the prover's forcing sequences for a certificate.
#pragma once

#include "Prove/StepZone.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

class ThreatLines {
public:
  /// Null if the game is too large. It must outlive the result.
  static std::unique_ptr<ThreatLines> of(const SetGame &game, Player prover);
  virtual ~ThreatLines() = default;

  /// With the prover to move, and the players in turn: the moves of both, up to his winning one.
  /// Empty if none is found.
  virtual CellList findWin(const CellBits &stones, const CellBits &free, unsigned movesLeft) = 0;
  /// A cell with which he would win after `move`.
  virtual std::optional<Cell> threatAfter(Cell move, const CellBits &stones,
                                          const CellBits &free) const = 0;
};

} // namespace gamec::searching
