// Pictures of a position, in the input's own colours and cell names.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// What a picture shows beside the stones.
struct Marks {
  /// Free cells that cannot matter.
  CellList pruned;
  CellList winning;
  /// Lines under the picture.
  std::vector<std::string> caption;
};

/// The board if the game has a layout, and else its cells and goals as lists; then a key.
void drawText(const Game &game, const Marks &marks, raw_ostream &out);

/// The board if the game has a layout, and else a graph of its goals.
void drawSvg(const Game &game, const Marks &marks, raw_ostream &out);

} // namespace gamec
