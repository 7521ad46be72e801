#pragma once

#include "Game/Network.h"

namespace gamec {

/// A smaller board, as one player's goal sees it.
struct Restriction {
  /// The free cells that stay.
  const CellSet &open;
  const Renumbering &renumbering;
  /// Of the smaller board.
  size_t numCells;
  CellSet owned;
  /// Set when a result would pass the limit on edges, which makes all results void.
  bool &tooManyEdges;

  CellSet available() const { return CellSet(owned) |= open; }
  /// For the owner of all that this player can no longer get.
  Restriction ofOpponent() const {
    return {open, renumbering, numCells, available().complement(), tooManyEdges};
  }

  /// The open ones, renumbered.
  CellList apply(ArrayRef<Cell> cells) const;
  /// Paths may cross the owned cells, which must not connect on their own.
  Network apply(const Network &network) const;
  /// `goal` must not be met. The result is empty if it no longer can be.
  Goal apply(const Goal &goal) const;
};

} // namespace gamec
