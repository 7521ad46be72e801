// The shapes of a goal as little pictures.
#pragma once

#include "Game/Question.h"

namespace gamec {

/// Cells as (row, column) in increasing order, with the least row and the least column 0.
struct Figure {
  std::vector<std::pair<int, int>> cells;
  int rows = 0;
  int columns = 0;

  /// Whether the cells lie on one line at equal distances.
  bool isStraight() const;
  bool operator==(const Figure &other) const { return cells == other.cells; }
};

/// The first `most` distinct figures of `shape`. Empty unless its relations are steps in the plane
/// of `layout` that fix each pattern, for otherwise a picture would mislead.
std::vector<Figure> figuresOf(const ShapeGoal &shape, const Layout &layout, size_t most);

/// Whether the figures are the unbroken lines of one length in every direction of `grid`.
bool areAllRows(ArrayRef<Figure> figures, Layout::Grid grid);

/// The figures side by side, in as many bands as `width` asks for.
std::vector<std::string> figuresAsText(ArrayRef<Figure> figures, Layout::Grid grid, size_t width);

} // namespace gamec
