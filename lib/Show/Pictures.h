// Pictures of a position, in the input's own colours and cell names.
#pragma once

#include "Game/Question.h"

namespace gamec {

/// What a picture shows beside the stones.
struct Annotations {
  /// Free cells that cannot matter.
  CellList pruned;
  MoveList winning;
  /// Lines under the picture.
  std::vector<std::string> caption;
};

/// The board, its graph or a list of its cells; then the goals and a key.
void drawText(const Question &question, const Annotations &marks, raw_ostream &out);

/// The board, its graph or a graph of its goals; then the goals and a key.
void drawSvg(const Question &question, const Annotations &marks, raw_ostream &out);

} // namespace gamec
