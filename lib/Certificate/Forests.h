// The rule by which the cutting side wins a switching game.
#pragma once

#include "Certificate/Aim.h"
#include "Game/Positional/PositionalGame.h"

namespace gamec::checking {

/// The cells are edges between hubs, and the first two hubs are to be kept apart.
struct Forests {
  /// These are the prover's stones.
  CellSet stones;
  std::array<CellSet, 2> forests;
  std::vector<CellList> hubs;
};

/// Whether he reaches the aim if he answers each move in one forest by a move in the other.
Error checkForests(const Aim &aim, const Forests &proof, const PositionalGame &game);

} // namespace gamec::checking
