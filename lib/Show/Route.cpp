#include "Show/Piece.h"

#include "llvm/Support/MathExtras.h"

#include <map>

namespace gamec {

static constexpr int curveSegments = 12;

/// A parabola whose middle lies `bulge` to the side of the segment.
static Route curveAlong(const Segment &line, double bulge) {
  if (bulge == 0)
    return {line.from, line.to};
  const Point2D along = line.to - line.from;
  Route route;
  for (int step = 0; step <= curveSegments; ++step) {
    const double share = static_cast<double>(step) / curveSegments;
    route.push_back(line.from + along * share +
                    along.unit().perpendicular() * (4 * share * (1 - share) * bulge));
  }
  return route;
}

static Route loopAt(Point2D node, size_t earlier) {
  const double radius = 0.22 + 0.1 * earlier;
  Route route;
  for (int step = 0; step <= curveSegments; ++step)
    route.push_back(node - Point2D{0, radius} +
                    Point2D::polar(llvm::numbers::pi * (0.5 + 2.0 * step / curveSegments), radius));
  return route;
}

/// How near the route comes to a node that is not one of its ends, if that is too near.
static double clearanceOf(const Route &route, NodePair ends, ArrayRef<Point2D> nodes) {
  double least = nodeClearance;
  for (uint32_t node = 0; node < nodes.size(); ++node)
    for (size_t end = 1; node != ends.first && node != ends.second && end < route.size(); ++end)
      least = std::min(least, Segment{route[end - 1], route[end]}.distanceTo(nodes[node]));
  return least;
}

/// The slightest bend that clears the nodes, or else the one that comes nearest to that.
static Route routeAround(NodePair edge, ArrayRef<Point2D> nodes, Effort &effort) {
  const Segment line{nodes[edge.first], nodes[edge.second]};
  Route best = curveAlong(line, 0);
  double widest = effort.spend(nodes.size()) ? clearanceOf(best, edge, nodes) : nodeClearance;
  for (int step = 2; step < 22 && widest < nodeClearance - 0.01; ++step) {
    if (!effort.spend(nodes.size() * curveSegments))
      break;
    const int size = step / 2;
    Route bent = curveAlong(line, (step % 2 == 0 ? 0.09 : -0.09) * size);
    if (const double clearance = clearanceOf(bent, edge, nodes); clearance > widest + 0.01) {
      widest = clearance;
      best = std::move(bent);
    }
  }
  return best;
}

std::vector<Route> routeEdges(ArrayRef<Point2D> nodes, ArrayRef<NodePair> edges) {
  Effort effort{3e7};
  std::map<NodePair, size_t> numBetween;
  std::vector<Route> routes;
  for (const NodePair &edge : edges) {
    const auto &[from, to] = edge;
    const size_t earlier = numBetween[{std::min(from, to), std::max(from, to)}]++;
    const size_t rank = (earlier + 1) / 2;
    const double side = (earlier % 2 == 0) == (from < to) ? 1 : -1;
    if (from == to)
      routes.push_back(loopAt(nodes[from], earlier));
    else if (earlier == 0)
      routes.push_back(routeAround(edge, nodes, effort));
    else
      routes.push_back(curveAlong({nodes[from], nodes[to]}, 0.2 * rank * side));
  }
  return routes;
}

} // namespace gamec
