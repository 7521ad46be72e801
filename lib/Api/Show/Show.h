// Pictures of a position, in the input's own colours and cell names.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// What a picture shows beside the stones.
struct Marks {
  /// Free cells that cannot matter.
  CellList pruned;
  /// Next moves, as Game/Moves.h counts them.
  CellList winning;
  /// Lines under the picture.
  std::vector<std::string> caption;
};

/// The board, its graph or a list of its cells; then the goals and a key.
void drawText(const Game &game, const Marks &marks, raw_ostream &out);

/// The board, its graph or a graph of its goals; then the goals and a key.
void drawSvg(const Game &game, const Marks &marks, raw_ostream &out);

} // namespace gamec
