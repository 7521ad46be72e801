// The parts of a picture in SVG, and the style that they share.
#pragma once

#include "Show/Canvas.h"
#include "Show/Scene.h"

namespace gamec::svg {

constexpr StringRef ink = "#222";
constexpr StringRef wood = "#ecc987";
constexpr StringRef faded = "#e6e6e6";
constexpr StringRef gridLine = "#8a7b5c";
constexpr StringRef winGreen = "#17803d";
constexpr std::array<StringRef, 3> regionColors{"#2f6fb7", "#d0502a", "#7b4fa8"};
constexpr double stoneRadius = 15;
constexpr double labelSize = 13;

inline Paint stonePaint(Player color) { return {color == Player::Black ? ink : "#fff", ink, 1.2}; }
inline Paint groundPaint(Look look) { return {look == Look::Pruned ? faded : wood, gridLine}; }

/// Where a cell is drawn: as a tile, along a route, or else as a disc.
struct Spot {
  Point2D center;
  std::vector<Point2D> tile = {};
  std::vector<Point2D> route = {};
};

/// What a painter tells the legend, and a page that puts stones on the picture.
struct Notes {
  /// Regions are marked, and this says how.
  StringRef regions;
  std::vector<std::string> lines;
  IdVector<Cell, Spot> spots = {};
};

/// A stone or a mark on a cell, and the cell's name unless that is empty.
void paintContent(Canvas &canvas, Point2D center, Look look, StringRef name);
/// An edge that is a cell. Each look has its own width and dashes, and so needs no colour.
void paintEdge(Canvas &canvas, ArrayRef<Point2D> route, Look look);
/// Over the cells: what winning moves do beyond taking one free cell.
void paintMoves(const Scene &scene, Canvas &canvas, function_ref<Point2D(Cell)> centerOf);

/// Squares or hexagons that tile the plane.
struct Tiling {
  bool isHex;
  double pitch;
  Point2D origin = {};

  int numCorners() const { return isHex ? 6 : 4; }
  Point2D centerOf(double column, double row) const;
  /// Counted clockwise, from the top of a hexagon or the top right of a square.
  Point2D cornerOf(Point2D center, int corner) const;
  SmallVector<Point2D, 6> outlineAround(Point2D center) const;
};

/// If not, each cell has its name in it. The rows of a ragged board of hexagons start too far from
/// where their labels would be.
inline bool namesAreOnAxes(const Scene &scene) {
  return scene.hasAxes() && (scene.layout->grid != Layout::Grid::Hex || !scene.hasGaps());
}

Notes paintBoard(const Scene &scene, Canvas &canvas);
Notes paintBoardGraph(const Scene &scene, Canvas &canvas);
Notes paintGoalGraph(const Scene &scene, Canvas &canvas);
/// By whichever of those suits the scene.
Notes paint(const Scene &scene, Canvas &canvas);

} // namespace gamec::svg
