#include "Show/Svg.h"

#include "llvm/Support/MathExtras.h"

namespace gamec::svg {

Point2D Tiling::centerOf(double column, double row) const {
  return origin +
         (isHex ? Point2D{column + row / 2, row * std::sqrt(0.75)} : Point2D{column, row}) * pitch;
}

Point2D Tiling::cornerOf(Point2D center, int corner) const {
  const double angle = llvm::numbers::pi * (isHex ? corner / 3.0 : corner / 2.0 + 0.25);
  return center + Point2D{std::sin(angle), -std::cos(angle)} * (pitch / std::sqrt(isHex ? 3 : 2));
}

SmallVector<Point2D, 6> Tiling::outlineAround(Point2D center) const {
  SmallVector<Point2D, 6> corners;
  for (int corner = 0; corner < numCorners(); ++corner)
    corners.push_back(cornerOf(center, corner));
  return corners;
}

namespace {

class BoardPainter {
public:
  BoardPainter(const Scene &scene, Canvas &canvas)
      : scene(scene), canvas(canvas), tiling{scene.layout->grid == Layout::Grid::Hex, 40} {}

  IdVector<Cell, Spot> paint() {
    const auto [columns, rows, layers] = scene.extent;
    const uint32_t abreast = scene.layersAbreast.value_or(
        layers <= 4 && !scene.isNarrow ? layers : std::ceil(std::sqrt(layers)));
    const Point2D step = centerOf({columns - 1, rows - 1, 0}) + Point2D{2.2, 2.8} * tiling.pitch;
    auto originOf = [&](uint32_t layer) {
      const uint32_t band = layer / abreast;
      return Point2D{(layer % abreast) * step.x, band * step.y};
    };
    for (uint32_t layer = 0; layer < layers; ++layer) {
      tiling.origin = originOf(layer);
      paintLayer(layer);
    }
    tiling.origin = {};
    IdVector<Cell, Spot> spots;
    for (Cell cell : scene.board.cells.ids()) {
      const Point2D center = originOf(scene.layout->places[cell][2]) + centerOf(cell);
      spots.add({center, ArrayRef<Point2D>(tiling.outlineAround(center)).vec()});
    }
    paintMoves(scene, canvas, [&](Cell cell) { return spots[cell].center; });
    return spots;
  }

private:
  /// A long row goes on in the next line.
  Point2D centerOf(const Scene::Place &place) const {
    const uint32_t longestRow = scene.isNarrow ? 8 : 20;
    const uint32_t line = place[0] / longestRow;
    return scene.isRow ? tiling.centerOf(place[0] % longestRow, 1.4 * line)
                       : tiling.centerOf(place[0], place[1]);
  }

  Point2D centerOf(Cell cell) const { return centerOf(scene.layout->places[cell]); }

  /// A band in the owner's colour, half of which the cells then cover.
  void paintSide(size_t axis, bool isFar, Player color) {
    static const std::array<std::vector<int>, 4> hexCorners{
        {{5, 4, 3}, {0, 1, 2}, {5, 0, 1}, {4, 3, 2}}};
    static const std::array<std::vector<int>, 4> squareCorners{{{3, 2}, {0, 1}, {3, 0}, {2, 1}}};
    const uint32_t across = isFar ? scene.sidesExtent[axis] - 1 : 0;
    std::vector<Point2D> outline;
    for (uint32_t along = 0; along < scene.sidesExtent[1 - axis]; ++along) {
      const Point2D center =
          axis == 0 ? centerOf({across, along, 0}) : centerOf({along, across, 0});
      for (int corner : (tiling.isHex ? hexCorners : squareCorners)[2 * axis + (isFar ? 1 : 0)])
        outline.push_back(tiling.cornerOf(center, corner));
    }
    canvas.line(outline, ink, 13);
    canvas.line(outline, stonePaint(color).fill, 11);
  }

  /// The edges of a cell's tile that have no cell beyond them.
  SmallVector<Segment, 6> outerEdgesOf(Cell cell) const {
    static const std::vector<std::pair<int, int>> hexSteps{{1, -1}, {1, 0},  {0, 1},
                                                           {-1, 1}, {-1, 0}, {0, -1}};
    static const std::vector<std::pair<int, int>> squareSteps{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const Scene::Place &place = scene.layout->places[cell];
    SmallVector<Segment, 6> edges;
    for (int corner = 0; corner < tiling.numCorners(); ++corner) {
      const auto [right, down] = (tiling.isHex ? hexSteps : squareSteps)[corner];
      if (!scene.cellAt({place[0] + right, place[1] + down, place[2]}))
        edges.push_back(
            {tiling.cornerOf(centerOf(cell), corner), tiling.cornerOf(centerOf(cell), corner + 1)});
    }
    return edges;
  }

  Point2D middleOf(ArrayRef<Cell> cells) const {
    Point2D sum;
    for (Cell cell : cells)
      sum = sum + centerOf(cell);
    return sum * (1.0 / cells.size());
  }

  /// One family tells its regions apart by colour, and several tell each other apart.
  StringRef colorOfRegion(size_t index) const {
    const bool isOneFamily = scene.regions.front().family == scene.regions.back().family;
    return regionColors[(isOneFamily ? index : scene.regions[index].family) % regionColors.size()];
  }

  bool isOnRim(const Scene::Region &region) const {
    return scene.extent[2] == 1 &&
           llvm::none_of(region.cells, [&](Cell cell) { return outerEdgesOf(cell).empty(); });
  }

  /// A band along each region on the rim. Where regions share a cell, each of its outer edges goes
  /// to the one that faces most that way.
  void paintRimRegions() {
    const Point2D middle = middleOf(CellSet::all(scene.question.numCells()).list());
    IdVector<Cell, SmallVector<size_t, 2>> regionsAt(scene.question.numCells());
    std::vector<Point2D> facing;
    for (const Scene::Region &region : scene.regions) {
      for (Cell cell : isOnRim(region) ? region.cells : ArrayRef<Cell>())
        regionsAt[cell].push_back(facing.size());
      facing.push_back((middleOf(region.cells) - middle).unit());
    }
    for (Cell cell : scene.board.cells.ids()) {
      if (regionsAt[cell].empty())
        continue;
      for (const Segment &edge : outerEdgesOf(cell)) {
        const Point2D outward = (edge.from + edge.to) * 0.5 - centerOf(cell);
        size_t best = regionsAt[cell].front();
        for (size_t index : regionsAt[cell])
          best = facing[index].dot(outward) > facing[best].dot(outward) + 0.01 ? index : best;
        canvas.line({edge.from, edge.to}, colorOfRegion(best), 12);
      }
    }
  }

  /// A ring in each cell of the other regions.
  void paintInnerRegions(uint32_t layer) {
    for (size_t index = 0; index < scene.regions.size(); ++index)
      if (!isOnRim(scene.regions[index]))
        for (Cell cell : scene.regions[index].cells)
          if (scene.layout->places[cell][2] == layer)
            canvas.circle(centerOf(cell), stoneRadius + 2.5, {"none", colorOfRegion(index), 3});
  }

  void paintLabels(uint32_t layer) {
    const auto [columns, rows, layers] = scene.extent;
    const bool hasAxes = namesAreOnAxes(scene);
    const bool hasBands = scene.joins[0] || scene.joins[1] || !scene.regions.empty();
    const double offset = tiling.isHex ? -1.08 : hasBands ? -0.95 : -0.8;
    for (uint32_t column = 0; hasAxes && column < columns; ++column)
      canvas.text(tiling.centerOf(column, offset), scene.columnNames[column], labelSize, ink);
    for (uint32_t row = 0; hasAxes && row < rows; ++row)
      canvas.text(tiling.centerOf(offset, row), std::to_string(row + 1), labelSize, ink);
    if (layers > 1 || scene.layersAbreast)
      canvas.text(tiling.centerOf((columns - 1) / 2.0, hasAxes ? offset - 0.55 : offset),
                  scene.layerTitles[layer], labelSize, ink);
  }

  void paintLayer(uint32_t layer) {
    for (size_t axis : {0, 1})
      for (bool isFar : {false, true})
        if (const std::optional<Player> color = scene.joins[axis])
          paintSide(axis, isFar, *color);
    if (scene.extent[2] == 1)
      paintRimRegions();
    for (uint32_t row = 0; row < scene.extent[1]; ++row) {
      for (uint32_t column = 0; column < scene.extent[0]; ++column) {
        if (const std::optional<Cell> cell = scene.cellAt({column, row, layer})) {
          canvas.polygon(tiling.outlineAround(centerOf(*cell)), groundPaint(scene.looks[*cell]));
          paintContent(canvas, centerOf(*cell), scene.looks[*cell],
                       namesAreOnAxes(scene) ? StringRef() : scene.board.cells[*cell].name);
        }
      }
    }
    paintInnerRegions(layer);
    paintLabels(layer);
  }

  const Scene &scene;
  Canvas &canvas;
  Tiling tiling;
};

} // namespace

Notes paintBoard(const Scene &scene, Canvas &canvas) {
  Notes notes;
  notes.spots = BoardPainter(scene, canvas).paint();
  if (!scene.regions.empty())
    notes.regions = "regions of the goal";
  if (scene.layersAbreast)
    notes.lines.push_back(foldedAxesNote.str());
  return notes;
}

} // namespace gamec::svg
