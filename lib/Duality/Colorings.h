// The search for a full board on which both players win, or neither.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

struct ColoringSearch {
  /// Black's cells.
  std::optional<CellSet> counterexample;
  /// No colouring was left out.
  bool isComplete = false;
};

bool breaksDual(const PositionalGame &game, const CellSet &black);

/// Every colouring of a few free cells, or else seeded random ones where a single cell decides.
ColoringSearch tryColorings(const PositionalGame &game);

/// For boards on which both win: if there is one, there is one where Black has just a minimal set.
ColoringSearch tryMinimalSets(const PositionalGame &game);

enum class Winners : bool { Neither, Both };

/// With CaDiCaL, for a fixed number of conflicts.
ColoringSearch solveForColoring(const PositionalGame &game, Winners winners);

} // namespace gamec
