#include "Show/Figures.h"

#include "Analysis/Grids.h"

namespace gamec {

/// Rows and columns.
using Offset = std::pair<int, int>;

static Offset offsetBetween(Offset from, Offset to) {
  return {to.first - from.first, to.second - from.second};
}

/// The one step that every edge of `relation` takes, perhaps around a torus.
static std::optional<Offset> stepOf(const Relation &relation, const Layout &layout,
                                    const GridPlace &extent) {
  auto placeOf = [&](Cell cell) { return Offset(layout.places[cell][1], layout.places[cell][0]); };
  auto sizeOf = [](Offset step) { return std::abs(step.first) + std::abs(step.second); };
  std::optional<Offset> shortest;
  for (const auto &[from, to] : relation.edges()) {
    const Offset step = offsetBetween(placeOf(from), placeOf(to));
    const auto [rows, columns] = offsetBetween(shortest.value_or(step), step);
    if (layout.places[from][2] != layout.places[to][2] || rows % static_cast<int>(extent[1]) != 0 ||
        columns % static_cast<int>(extent[0]) != 0)
      return std::nullopt;
    if (!shortest || sizeOf(step) < sizeOf(*shortest))
      shortest = step;
  }
  return shortest;
}

static Figure figureAt(std::vector<Offset> cells) {
  Offset corner = cells.front();
  for (const auto &[row, column] : cells)
    corner = {std::min(corner.first, row), std::min(corner.second, column)};
  Figure figure;
  for (Offset &cell : cells) {
    cell = offsetBetween(corner, cell);
    figure.rows = std::max(figure.rows, cell.first + 1);
    figure.columns = std::max(figure.columns, cell.second + 1);
  }
  normalize(cells);
  figure.cells = std::move(cells);
  return figure;
}

static std::optional<Figure> figureOf(const Pattern &pattern,
                                      ArrayRef<std::optional<Offset>> steps) {
  std::vector<std::optional<Offset>> places(pattern.numPoints);
  places[0] = Offset();
  for (bool hasGrown = true; std::exchange(hasGrown, false);) {
    for (const Pattern::Link &link : pattern.links) {
      const std::optional<Offset> &step = steps[link.relation];
      std::optional<Offset> &from = places[link.from];
      std::optional<Offset> &to = places[link.to];
      if (!step || (from && to && offsetBetween(*from, *to) != *step))
        return std::nullopt;
      hasGrown |= from.has_value() != to.has_value();
      if (from)
        to = {from->first + step->first, from->second + step->second};
      else if (to)
        from = offsetBetween(*step, *to);
    }
  }
  std::vector<Offset> cells;
  for (const std::optional<Offset> &place : places)
    if (place)
      cells.push_back(*place);
  Figure figure = figureAt(std::move(cells));
  return figure.cells.size() == pattern.numPoints ? std::optional(figure) : std::nullopt;
}

bool Figure::isStraight() const {
  for (size_t index = 2; index < cells.size(); ++index)
    if (offsetBetween(cells[index - 1], cells[index]) != offsetBetween(cells[0], cells[1]))
      return false;
  return true;
}

std::vector<Figure> figuresOf(const ShapeGoal &shape, const Layout &layout, size_t most) {
  constexpr int largest = 30;
  const GridPlace extent = gridExtent(layout);
  std::vector<std::optional<Offset>> steps;
  steps.reserve(shape.relations.size());
  for (const Relation &relation : shape.relations)
    steps.push_back(stepOf(relation, layout, extent));
  auto leadsNowhere = [&](const Pattern::Link &link) {
    return shape.relations[link.relation].numEdges() == 0;
  };
  std::vector<Figure> figures;
  for (const Pattern &pattern : shape.patterns) {
    if (figures.size() == most || llvm::any_of(pattern.links, leadsNowhere))
      continue;
    const std::optional<Figure> figure = figureOf(pattern, steps);
    if (!figure || std::max(figure->rows, figure->columns) > largest)
      return {};
    if (!llvm::is_contained(figures, *figure))
      figures.push_back(*figure);
  }
  return figures;
}

bool areAllRows(ArrayRef<Figure> figures, Layout::Grid grid) {
  std::vector<Offset> directions{{0, 1}, {1, 0}, {1, -1}};
  if (grid == Layout::Grid::Square)
    directions.emplace_back(1, 1);
  return figures.size() == directions.size() && llvm::all_of(figures, [&](const Figure &figure) {
           return figure.cells.size() == figures[0].cells.size() && figure.isStraight() &&
                  llvm::is_contained(directions, offsetBetween(figure.cells[0], figure.cells[1]));
         });
}

/// Lines of equal length.
static std::vector<std::string> figureAsText(const Figure &figure, Layout::Grid grid) {
  const int slant = grid == Layout::Grid::Hex ? 1 : 0;
  std::vector<std::string> lines(figure.rows,
                                 std::string(2 * figure.columns + slant * figure.rows + 3, ' '));
  for (int row = 0; row < figure.rows; ++row)
    for (int column = 0; column < figure.columns; ++column)
      lines[row][2 * column + slant * row] =
          llvm::is_contained(figure.cells, Offset(row, column)) ? '#' : '.';
  return lines;
}

std::vector<std::string> figuresAsText(ArrayRef<Figure> figures, Layout::Grid grid, size_t width) {
  std::vector<std::string> lines;
  size_t top = 0;
  size_t used = 0;
  for (const Figure &figure : figures) {
    const std::vector<std::string> picture = figureAsText(figure, grid);
    if (used != 0 && used + picture[0].size() > width) {
      top = lines.size() + 1;
      used = 0;
    }
    lines.resize(std::max(lines.size(), top + picture.size()));
    for (size_t row = 0; row < picture.size(); ++row) {
      lines[top + row].resize(used, ' ');
      lines[top + row] += picture[row];
    }
    used += picture[0].size();
  }
  return lines;
}

} // namespace gamec
