// The search for a full board on which both players win, or neither.
#pragma once

#include "Game/Game.h"

namespace gamec {

struct ColoringSearch {
  /// Black's cells.
  std::optional<CellSet> counterexample;
  /// No colouring was left out.
  bool isComplete = false;
};

bool breaksDual(const Game &game, const CellSet &black);

/// Every colouring of a few free cells, or else seeded random ones where a single cell decides.
ColoringSearch tryColorings(const Game &game);

/// For boards on which both win: if there is one, there is one where Black has just a minimal set.
ColoringSearch tryMinimalSets(const Game &game);

enum class Winners : bool { Neither, Both };

/// With CaDiCaL, for a fixed number of conflicts.
ColoringSearch solveForColoring(const Game &game, Winners winners);

} // namespace gamec
