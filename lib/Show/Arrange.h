// Places for the nodes of a graph, and routes for its edges. The same graph always gets the same.
#pragma once

#include "Show/Plane.h"
#include "Support/LLVM.h"

#include <optional>
#include <vector>

namespace gamec {

using NodePair = std::pair<uint32_t, uint32_t>;

/// How far an edge should stay from other nodes, where edges are about one unit long.
constexpr double nodeClearance = 0.3;

/// A place for each node. `ends`, if they are connected, go to the left and the right.
std::vector<Point2D> arrangeNodes(size_t numNodes, ArrayRef<NodePair> edges,
                                  std::optional<NodePair> ends = std::nullopt);

using Route = SmallVector<Point2D, 2>;

/// A line for each edge: straight, or bent to miss other nodes and edges with the same ends.
std::vector<Route> routeEdges(ArrayRef<Point2D> nodes, ArrayRef<NodePair> edges);

} // namespace gamec
