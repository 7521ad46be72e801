#include "Show/Graph.h"

#include <cmath>

namespace gamec {

static constexpr size_t mostDrawnExtras = 150;
static constexpr size_t mostDrawnEdges = 20'000;
/// Arranging takes time quadratic in the nodes.
static constexpr size_t mostArrangedNodes = 700;

GoalGraph::GoalGraph(const Game &game) : numCells(game.numCells()) {
  for (Player owner : {Player::Black, Player::White}) {
    const Overloaded addTerm{[&](const SetsGoal &term) { add(term, owner); },
                             [&](const PathGoal &term) { add(term.network, owner); },
                             [&](const CutGoal &term) { add(term.network, opponentOf(owner)); },
                             [&](const ShapeGoal &term) {
                               for (const Relation &relation : term.relations)
                                 add(relation, owner);
                             }};
    for (const GoalTerm &term : game.goalOf(owner))
      std::visit(addTerm, term);
  }
}

uint32_t GoalGraph::addExtra(StringRef label, Player owner) {
  extras.push_back({label, owner});
  return numCells + extras.size() - 1;
}

void GoalGraph::addEdge(Edge edge) {
  isPartial |= edges.size() == mostDrawnEdges;
  if (edges.size() < mostDrawnEdges)
    edges.push_back(edge);
}

void GoalGraph::add(const Relation &relation, Player owner) {
  for (const auto &[from, to] : relation.edges())
    if (const bool oneWay = !relation.contains(to, from); oneWay || from < to)
      addEdge({indexOf(from), indexOf(to), owner, oneWay});
}

void GoalGraph::add(const Network &network, Player owner) {
  const uint32_t start = addExtra("start", owner);
  const uint32_t end = addExtra("end", owner);
  for (Cell cell : network.sources)
    addEdge({start, indexOf(cell), owner, false});
  for (Cell cell : network.targets)
    addEdge({indexOf(cell), end, owner, false});
  add(network.edges, owner);
}

void GoalGraph::add(const SetsGoal &term, Player owner) {
  for (ArrayRef<Cell> set : term.sets) {
    if (extras.size() >= mostDrawnExtras) {
      isPartial = true;
      return;
    }
    const uint32_t hub = addExtra("", owner);
    for (Cell cell : set)
      addEdge({hub, indexOf(cell), owner, false});
  }
}

using DistanceTable = std::vector<std::vector<double>>;

/// Nodes that no path joins count as a little further apart than any others.
static DistanceTable graphDistances(size_t numNodes, ArrayRef<GoalGraph::Edge> edges) {
  std::vector<std::vector<uint32_t>> around(numNodes);
  for (const GoalGraph::Edge &edge : edges) {
    around[edge.from].push_back(edge.to);
    around[edge.to].push_back(edge.from);
  }
  DistanceTable table(numNodes, std::vector<double>(numNodes, -1));
  double longest = 0;
  for (uint32_t from = 0; from < numNodes; ++from) {
    std::vector<uint32_t> queue{from};
    table[from][from] = 0;
    for (size_t head = 0; head < queue.size(); ++head) {
      const uint32_t node = queue[head];
      longest = std::max(longest, table[from][node]);
      for (uint32_t next : around[node]) {
        if (table[from][next] < 0) {
          // Crowded nodes get longer edges, which makes room around them.
          const size_t crowd = around[node].size() + around[next].size();
          table[from][next] = table[from][node] + std::max(1.0, std::sqrt(crowd / 8.0));
          queue.push_back(next);
        }
      }
    }
  }
  for (std::vector<double> &row : table)
    std::replace(row.begin(), row.end(), -1.0, longest / 2 + 1);
  return table;
}

/// Stress majorization: moves each node to where its distances in the plane best match the table.
static void relaxStress(std::vector<Point2D> &points, const DistanceTable &table) {
  for (int round = 0; round < 150; ++round) {
    for (size_t node = 0; node < points.size(); ++node) {
      Point2D sum;
      double total = 0;
      for (size_t other = 0; other < points.size(); ++other) {
        if (other == node)
          continue;
        const double wanted = table[node][other];
        const double dx = points[node].x - points[other].x;
        const double dy = points[node].y - points[other].y;
        const double length = std::max(std::sqrt(dx * dx + dy * dy), 1e-6);
        const double weight = 1 / (wanted * wanted);
        sum.x += weight * (points[other].x + wanted * dx / length);
        sum.y += weight * (points[other].y + wanted * dy / length);
        total += weight;
      }
      points[node] = {sum.x / total, sum.y / total};
    }
  }
}

static void pushApart(std::vector<Point2D> &points) {
  constexpr double closest = 0.62;
  for (int round = 0; round < 40; ++round) {
    for (Point2D &a : points) {
      for (Point2D &b : llvm::make_range(points.data(), &a)) {
        const Point2D apart{a.x - b.x, a.y - b.y};
        const double length = std::max(std::sqrt(apart.x * apart.x + apart.y * apart.y), 1e-6);
        const double push = std::max(closest - length, 0.0) / length / 2;
        a = {a.x + push * apart.x, a.y + push * apart.y};
        b = {b.x - push * apart.x, b.y - push * apart.y};
      }
    }
  }
}

std::vector<Point2D> GoalGraph::arrange() const {
  std::vector<Point2D> points(numCells + extras.size());
  if (points.size() < 2 || points.size() > mostArrangedNodes) {
    const auto side = static_cast<size_t>(std::ceil(std::sqrt(points.size())));
    for (size_t node = 0; node < points.size(); ++node) {
      const size_t row = node / side;
      points[node] = {static_cast<double>(node % side), static_cast<double>(row)};
    }
    return points;
  }

  // Start from the distances to two pairs of far nodes, so that the graph does not fold over.
  const DistanceTable table = graphDistances(points.size(), edges);
  auto furthestFrom = [&](ArrayRef<size_t> nodes) {
    auto nearest = [&](size_t node) {
      double least = HUGE_VAL;
      for (size_t other : nodes)
        least = std::min(least, table[other][node]);
      return least;
    };
    size_t best = 0;
    for (size_t node = 1; node < points.size(); ++node)
      best = nearest(node) > nearest(best) ? node : best;
    return best;
  };
  const bool hasEnds = !extras.empty() && !extras.front().label.empty();
  const size_t left = hasEnds ? numCells : furthestFrom({size_t{0}});
  const size_t right = hasEnds ? numCells + 1 : furthestFrom(left);
  const size_t top = furthestFrom({left, right});
  const size_t bottom = furthestFrom({left, right, top});
  for (size_t node = 0; node < points.size(); ++node)
    points[node] = {table[left][node] - table[right][node] + std::cos(node) / 4,
                    table[top][node] - table[bottom][node] + std::sin(node) / 4};
  relaxStress(points, table);
  pushApart(points);

  const double angle =
      std::atan2(points[right].y - points[left].y, points[right].x - points[left].x);
  for (Point2D &point : points)
    point = {point.x * std::cos(angle) + point.y * std::sin(angle),
             point.y * std::cos(angle) - point.x * std::sin(angle)};
  return points;
}

} // namespace gamec
