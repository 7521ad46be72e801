// A connected simple graph, and the ways to draw one.
#pragma once

#include "Show/Arrange.h"

namespace gamec {

using Drawing = std::vector<Point2D>;

struct Piece {
  std::vector<std::vector<uint32_t>> around;
  std::vector<NodePair> edges;

  size_t size() const { return around.size(); }
  /// The lengths that a drawing should give the shortest paths from `start`.
  std::vector<double> distancesFrom(uint32_t start) const;
};

using DistanceTable = std::vector<std::vector<double>>;

/// Steps that are left for one picture, so that its time is bounded and its result repeatable.
struct Effort {
  double left;

  bool spend(double steps) {
    const bool suffices = steps <= left;
    left -= suffices ? steps : 0;
    return suffices;
  }
};

/// Moves the nodes until their distances in the plane match the table as well as they can.
void relaxStress(Drawing &drawing, const DistanceTable &table);
constexpr int stressRounds = 150;

/// Crossings, with more weight on edges that run through nodes and on nodes that overlap.
double clutterOf(const Piece &piece, const Drawing &drawing);

/// Moves one node at a time to where it adds less clutter.
void untangle(const Piece &piece, const DistanceTable &table, Drawing &drawing, Effort &effort);

} // namespace gamec
