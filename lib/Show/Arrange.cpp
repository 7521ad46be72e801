#include "Show/Arrange.h"

#include "Game/Cell.h"
#include "Show/Piece.h"

#include "llvm/ADT/IntEqClasses.h"
#include "llvm/Support/MathExtras.h"

#include <numeric>

namespace gamec {
namespace {

constexpr double fullTurn = 2 * llvm::numbers::pi;

/// Clockwise from the top.
Point2D onRing(size_t index, size_t count, double radius) {
  return Point2D::polar(fullTurn * (static_cast<double>(index) / count - 0.25), radius);
}

/// Wide enough, up to a point, that an edge that skips one node clears it.
Drawing ringOf(const Piece &piece) {
  const size_t size = piece.size();
  double radius = std::max(0.8, size / fullTurn);
  if (piece.edges.size() > size)
    radius = std::max({radius, std::min(0.34 * size, 6.2),
                       std::min(1.02 * nodeClearance / (1 - std::cos(fullTurn / size)), 6.3)});
  Drawing drawing;
  for (size_t node = 0; node < size; ++node)
    drawing.push_back(onRing(node, size, radius));
  return drawing;
}

/// Whether the nodes below `count` make a cycle in their order.
bool startsWithCycle(const Piece &piece, uint32_t count) {
  for (uint32_t node = 0; node < count; ++node)
    if (!llvm::is_contained(piece.around[node], (node + 1) % count))
      return false;
  return count >= 3;
}

/// A cycle with a spoke from each node to an inner ring, as in a prism or the Petersen graph.
std::optional<Drawing> twoRingsOf(const Piece &piece) {
  const uint32_t half = piece.size() / 2;
  if (llvm::any_of(piece.around, [](const auto &others) { return others.size() != 3; }) ||
      !startsWithCycle(piece, half))
    return std::nullopt;
  const double radius = std::max(1.0, half / 5.0);
  Drawing drawing(piece.size());
  std::vector<bool> hasSpoke(piece.size());
  for (uint32_t node = 0; node < half; ++node) {
    const uint32_t inner = piece.around[node].back();
    if (inner < half || hasSpoke[inner])
      return std::nullopt;
    hasSpoke[inner] = true;
    drawing[node] = onRing(node, half, radius + 1);
    drawing[inner] = onRing(node, half, radius);
  }
  return drawing;
}

/// Places each node by its distances to two pairs of far nodes, so that the graph does not fold.
Drawing spreadOut(const Piece &piece, std::optional<NodePair> ends) {
  std::vector<double> nearest = piece.distancesFrom(0);
  DistanceTable rows;
  for (size_t pivot = 0; pivot < 4; ++pivot) {
    uint32_t node = std::max_element(nearest.begin(), nearest.end()) - nearest.begin();
    if (ends && pivot < 2)
      node = pivot == 0 ? ends->first : ends->second;
    rows.push_back(piece.distancesFrom(node));
    for (size_t other = 0; other < piece.size(); ++other)
      nearest[other] = pivot == 0 ? rows[0][other] : std::min(nearest[other], rows[pivot][other]);
  }
  Drawing drawing;
  for (size_t node = 0; node < piece.size(); ++node)
    drawing.push_back(Point2D{rows[0][node] - rows[1][node], rows[2][node] - rows[3][node]} +
                      Point2D::polar(node, 0.25));
  return drawing;
}

/// Rings around the most central node, with a wedge for each branch. A tree has no crossing so.
Drawing fanOut(const Piece &piece, const DistanceTable &table) {
  auto reachOf = [](const std::vector<double> &row) {
    return *std::max_element(row.begin(), row.end());
  };
  const uint32_t root =
      std::min_element(table.begin(), table.end(),
                       [&](const auto &a, const auto &b) { return reachOf(a) < reachOf(b); }) -
      table.begin();
  std::vector<uint32_t> order{root};
  std::vector<std::optional<uint32_t>> parent(piece.size());
  parent[root] = root;
  for (size_t head = 0; head < order.size(); ++head)
    for (uint32_t next : piece.around[order[head]])
      if (!parent[next]) {
        parent[next] = order[head];
        order.push_back(next);
      }
  const auto branches = ArrayRef<uint32_t>(order).drop_front();
  std::vector<double> leaves(piece.size());
  for (uint32_t node : llvm::reverse(branches))
    leaves[*parent[node]] += leaves[node] = std::max(leaves[node], 1.0);
  std::vector<double> nextLeaf(piece.size());
  Drawing drawing(piece.size());
  for (uint32_t node : branches) {
    nextLeaf[node] = nextLeaf[*parent[node]];
    nextLeaf[*parent[node]] += leaves[node];
    drawing[node] = Point2D::polar(fullTurn * (nextLeaf[node] + leaves[node] / 2) / leaves[root],
                                   table[root][node]);
  }
  return drawing;
}

/// The nodes in rows of `width`, in the given order.
Drawing inRows(ArrayRef<size_t> order, size_t width) {
  Drawing drawing(order.size());
  for (size_t rank = 0; rank < order.size(); ++rank) {
    const size_t row = rank / width;
    drawing[order[rank]] = {static_cast<double>(rank % width), static_cast<double>(row)};
  }
  return drawing;
}

/// For a graph too large to relax. The nodes keep the order that they have in `rough`, or their
/// own if that makes the edges shorter, as it does for a grid.
Drawing onLattice(const Piece &piece, const Drawing &rough) {
  std::vector<size_t> order(piece.size());
  std::iota(order.begin(), order.end(), 0);
  const Drawing numbered = inRows(order, piece.around[0].back());

  const auto side = static_cast<size_t>(std::ceil(std::sqrt(piece.size())));
  llvm::stable_sort(order, [&](size_t a, size_t b) { return rough[a].y < rough[b].y; });
  for (size_t first = 0; first < order.size(); first += side)
    std::stable_sort(order.begin() + first, order.begin() + std::min(order.size(), first + side),
                     [&](size_t a, size_t b) { return rough[a].x < rough[b].x; });
  const Drawing sorted = inRows(order, side);

  double saving = 0;
  for (const auto &[from, to] : piece.edges)
    saving += (sorted[to] - sorted[from]).length() - (numbered[to] - numbered[from]).length();
  return saving > 0 ? numbered : sorted;
}

void turnToXAxis(Drawing &drawing, double angle) {
  const Point2D axis = Point2D::polar(angle, 1);
  for (Point2D &point : drawing)
    point = {point.dot(axis), axis.cross(point)};
}

struct Box {
  Point2D low;
  Point2D size;

  explicit Box(const Drawing &drawing) : low(drawing.front()) {
    Point2D high = low;
    for (Point2D point : drawing) {
      low = {std::min(low.x, point.x), std::min(low.y, point.y)};
      high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    size = high - low;
  }
};

/// Makes as many edges level or upright as can be, with the first nodes in reading order.
void straighten(const Piece &piece, Drawing &drawing) {
  Point2D fourfold;
  for (const auto &[from, to] : piece.edges)
    fourfold = fourfold + Point2D::polar(4 * (drawing[to] - drawing[from]).angle(), 1);
  turnToXAxis(drawing, fourfold.angle() / 4);
  const Point2D size = Box(drawing).size;
  const Point2D firstStep = drawing[1] - drawing[0];
  const bool isSquare = std::abs(size.x - size.y) < 0.1;
  if (isSquare ? std::abs(firstStep.y) > std::abs(firstStep.x) : size.y > size.x)
    turnToXAxis(drawing, fullTurn / 4);
  const Point2D across = drawing.back() - drawing.front();
  for (Point2D &point : drawing)
    point = {across.x < -0.01 ? -point.x : point.x, across.y < -0.01 ? -point.y : point.y};
}

void enlarge(Drawing &drawing, DistanceTable &table, double factor) {
  for (Point2D &point : drawing)
    point = point * factor;
  for (std::vector<double> &row : table)
    for (double &distance : row)
      distance *= factor;
}

/// The less cluttered of two relaxed drawings, with more room the more clutter is left.
Drawing relaxedDrawing(const Piece &piece, std::optional<NodePair> ends, Effort &effort) {
  const double size = piece.size();
  const double edges = piece.edges.size();
  const double relaxing = size * size * stressRounds;
  Drawing best = spreadOut(piece, ends);
  if (!effort.spend(relaxing + size * edges))
    return onLattice(piece, best);
  DistanceTable table;
  for (uint32_t node = 0; node < piece.size(); ++node)
    table.push_back(piece.distancesFrom(node));
  relaxStress(best, table);
  const double judging = (2 * edges + size) * (edges + size);
  if (!ends && effort.spend(relaxing + 2 * judging)) {
    Drawing other = fanOut(piece, table);
    relaxStress(other, table);
    if (clutterOf(piece, other) < clutterOf(piece, best))
      best = std::move(other);
  }
  if (effort.spend(judging))
    enlarge(best, table, std::min(2.2, 1 + 0.4 * std::sqrt(clutterOf(piece, best) / edges)));
  untangle(piece, table, best, effort);
  if (ends)
    turnToXAxis(best, (best[ends->second] - best[ends->first]).angle());
  else
    straighten(piece, best);
  return best;
}

Drawing drawingOf(const Piece &piece, std::optional<NodePair> ends, Effort &effort) {
  const size_t size = piece.size();
  if (size <= 2)
    return size == 1 ? Drawing(1) : Drawing{{0, 0}, {1, 0}};
  if (!ends) {
    const bool isDense = size > 3 && 10 * piece.edges.size() >= 3 * size * (size - 1) + 10;
    if (isDense || (piece.edges.size() == size && size <= 100 && startsWithCycle(piece, size)))
      return ringOf(piece);
    if (std::optional<Drawing> rings = size <= 60 ? twoRingsOf(piece) : std::nullopt)
      return std::move(*rings);
  }
  return relaxedDrawing(piece, ends, effort);
}

/// Puts the drawings side by side on shelves, the tallest first.
void pack(std::vector<Drawing> &drawings) {
  std::vector<std::pair<Box, Drawing *>> boxes;
  double area = 0;
  double width = 5;
  for (Drawing &drawing : drawings) {
    const Point2D size = boxes.emplace_back(Box(drawing), &drawing).first.size;
    area += (size.x + 1) * (size.y + 1);
    width = std::max(width, size.x);
  }
  width = std::max(width, std::sqrt(area));
  llvm::stable_sort(boxes,
                    [](const auto &a, const auto &b) { return a.first.size.y > b.first.size.y; });
  Point2D at;
  double bottom = 0;
  for (const auto &[box, drawing] : boxes) {
    if (at.x + box.size.x > width)
      at = {0, bottom + 1};
    for (Point2D &point : *drawing)
      point = point - box.low + at;
    bottom = std::max(bottom, at.y + box.size.y);
    at.x += box.size.x + 1;
  }
}

} // namespace

std::vector<Point2D> arrangeNodes(size_t numNodes, ArrayRef<NodePair> edges,
                                  std::optional<NodePair> ends) {
  std::vector<NodePair> simple;
  llvm::IntEqClasses pieceOf(numNodes);
  for (const auto &[from, to] : edges) {
    pieceOf.join(from, to);
    if (from != to)
      simple.emplace_back(std::min(from, to), std::max(from, to));
  }
  normalize(simple);
  pieceOf.compress();

  std::vector<Piece> pieces(pieceOf.getNumClasses());
  std::vector<uint32_t> inPiece;
  for (uint32_t node = 0; node < numNodes; ++node) {
    inPiece.push_back(pieces[pieceOf[node]].size());
    pieces[pieceOf[node]].around.emplace_back();
  }
  for (const auto &[from, to] : simple) {
    Piece &piece = pieces[pieceOf[from]];
    piece.edges.emplace_back(inPiece[from], inPiece[to]);
    piece.around[inPiece[from]].push_back(inPiece[to]);
    piece.around[inPiece[to]].push_back(inPiece[from]);
  }

  Effort effort{8e7};
  std::vector<Drawing> drawings;
  for (uint32_t index = 0; index < pieces.size(); ++index) {
    std::optional<NodePair> ownEnds;
    if (ends && pieceOf[ends->first] == index && pieceOf[ends->second] == index)
      ownEnds = {inPiece[ends->first], inPiece[ends->second]};
    drawings.push_back(drawingOf(pieces[index], ownEnds, effort));
  }
  pack(drawings);
  std::vector<Point2D> places;
  for (uint32_t node = 0; node < numNodes; ++node)
    places.push_back(drawings[pieceOf[node]][inPiece[node]]);
  return places;
}

} // namespace gamec
