#include "Show/Piece.h"

#include "llvm/Support/MathExtras.h"

namespace gamec {

static constexpr double closestNodes = 0.62;

std::vector<double> Piece::distancesFrom(uint32_t start) const {
  std::vector<double> distances(size(), -1);
  std::vector<uint32_t> queue{start};
  distances[start] = 0;
  for (size_t head = 0; head < queue.size(); ++head) {
    const uint32_t node = queue[head];
    for (uint32_t next : around[node]) {
      if (distances[next] < 0) {
        // Crowded nodes get longer edges, which makes room around them.
        const size_t crowd = around[node].size() + around[next].size();
        distances[next] = distances[node] + std::max(1.0, std::sqrt(crowd / 8.0));
        queue.push_back(next);
      }
    }
  }
  return distances;
}

static void pushApart(Drawing &drawing) {
  for (int round = 0; round < 40; ++round) {
    for (Point2D &a : drawing) {
      for (Point2D &b : llvm::make_range(drawing.data(), &a)) {
        const Point2D push = (a - b).unit() * (std::max(closestNodes - (a - b).length(), 0.0) / 2);
        a = a + push;
        b = b - push;
      }
    }
  }
}

/// Stress majorization (Gansner, Koren and North).
void relaxStress(Drawing &drawing, const DistanceTable &table) {
  for (int round = 0; round < stressRounds; ++round) {
    for (size_t node = 0; node < drawing.size(); ++node) {
      Point2D sum;
      double total = 0;
      for (size_t other = 0; other < drawing.size(); ++other) {
        if (other == node)
          continue;
        const double wanted = (table[node][other] + table[other][node]) / 2;
        const double weight = 1 / (wanted * wanted);
        sum = sum + (drawing[other] + (drawing[node] - drawing[other]).unit() * wanted) * weight;
        total += weight;
      }
      drawing[node] = sum * (1 / total);
    }
  }
  pushApart(drawing);
}

/// The part of the clutter that moving `node` can change.
static double clutterAt(const Piece &piece, const Drawing &drawing, uint32_t node) {
  constexpr double grazing = 3;
  constexpr double overlap = 20;
  const Point2D here = drawing[node];
  double clutter = 0;
  for (const auto &[from, to] : piece.edges) {
    if (from == node || to == node)
      continue;
    const Segment edge{drawing[from], drawing[to]};
    clutter += edge.distanceTo(here) < nodeClearance ? grazing : 0;
    for (uint32_t next : piece.around[node])
      clutter += edge.crosses({here, drawing[next]}) ? 1 : 0;
  }
  for (uint32_t other = 0; other < piece.size(); ++other) {
    if (other == node)
      continue;
    clutter += (drawing[other] - here).length() < closestNodes - 0.02 ? overlap : 0;
    for (uint32_t next : piece.around[node])
      if (next != other && Segment{here, drawing[next]}.distanceTo(drawing[other]) < nodeClearance)
        clutter += grazing;
  }
  return clutter;
}

double clutterOf(const Piece &piece, const Drawing &drawing) {
  double clutter = 0;
  for (uint32_t node = 0; node < piece.size(); ++node)
    clutter += clutterAt(piece, drawing, node);
  return clutter;
}

static double stressAt(const DistanceTable &table, const Drawing &drawing, uint32_t node) {
  double stress = 0;
  for (uint32_t other = 0; other < drawing.size(); ++other) {
    if (other != node) {
      const double error = (drawing[other] - drawing[node]).length() / table[node][other] - 1;
      stress += error * error;
    }
  }
  return stress;
}

void untangle(const Piece &piece, const DistanceTable &table, Drawing &drawing, Effort &effort) {
  constexpr int directions = 12;
  constexpr std::array reaches{0.12, 0.3, 0.65, 1.3};
  auto costAt = [&](uint32_t node) {
    return clutterAt(piece, drawing, node) + stressAt(table, drawing, node) / 2;
  };
  for (int round = 0, moves = 1; round < 12 && std::exchange(moves, 0) != 0; ++round) {
    for (uint32_t node = 0; node < piece.size(); ++node) {
      const double steps = (piece.around[node].size() + 1.0) * (piece.edges.size() + piece.size());
      if (!effort.spend(steps) || clutterAt(piece, drawing, node) == 0 ||
          !effort.spend(steps * directions * reaches.size()))
        continue;
      const Point2D start = drawing[node];
      Point2D best = start;
      double least = costAt(node);
      for (const double reach : reaches) {
        for (int turn = 0; turn < directions; ++turn) {
          const double angle = 2 * llvm::numbers::pi * turn / directions + round;
          drawing[node] = start + Point2D::polar(angle, reach);
          if (const double cost = costAt(node); cost < least - 0.3) {
            least = cost;
            best = drawing[node];
            ++moves;
          }
        }
      }
      drawing[node] = best;
    }
  }
}

} // namespace gamec
