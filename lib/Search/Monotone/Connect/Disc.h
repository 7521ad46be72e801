// A board in the plane, with the two or three regions of Black's goal on its rim. On a full board
// either Black connects or White does, across the faces: between the gaps of two regions, as in
// Hex, or to all three, as in Y. It is found from the goal alone; a dual that the input claims is
// not used.
#pragma once

#include "Game/Goal.h"
#include "Search/Driver/ProofWriter.h"

namespace gamec::searching {

struct Disc {
  /// The edges and regions are Black's.
  Relation edges;
  Lists<Cell> regions;
  /// The rim: each region's side, and then the gap to the next. An arc ends where the next begins.
  Lists<Cell> arcs;
  Lists<Cell> faces;

  /// Cells that are all neighbours for White: the faces, and the rim between cells of the regions.
  Lists<Cell> whiteCliques() const;
  Lists<Cell> whiteRegions() const;
  /// Writes the lemma that lets the checker see White's connections.
  void write(ProofWriter &text) const;
};

std::optional<Disc> discOf(const Goal &goal);

} // namespace gamec::searching
