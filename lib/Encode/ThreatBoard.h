#pragma once

#include "Encode/Explicit.h"

namespace gamec {

/// An explicit board whose cells are numbered anew, asked about by the game's own cells.
struct ThreatBoard {
  Play &play;
  ExplicitBoard board;
  IdVector<Cell, Cell> codeOf;

  Expr black(Cell cell) const { return board.has(Player::Black, codeOf[cell]); }
  Expr notWhite(Cell cell) const { return play.negate(board.has(Player::White, codeOf[cell])); }
};

} // namespace gamec
