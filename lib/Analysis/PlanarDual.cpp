// The Hex theorem holds on any triangulated disc whose rim is four stones of alternating colours:
// exactly one player joins his two.
//
// Take the edges that both networks have, and a rim of four terminals joined to their borders.
// Suppose that this is planar, and that each face belongs to a player whose other edges are exactly
// its diagonals. A stone of his in the face then joins just what those did, and with one in each
// face the disc is triangulated. Hex has only triangles; in Bridg-it the faces are the dots.
#include "Analysis/PlanarDual.h"

#include "Analysis/Embedding.h"
#include "Game/Network.h"

#include <complex>

namespace gamec {
namespace {

class Disc {
public:
  Disc(const Network &black, const Network &white)
      : networks{&black, &white}, numCells(black.edges.numCells()), outside(terminal(4)) {
    std::vector<Relation::Edge> edges;
    auto join = [&](Cell a, Cell b) { edges.insert(edges.end(), {{a, b}, {b, a}}); };
    for (const auto &[from, to] : black.edges.edges())
      if (from < to && white.edges.contains(from, to))
        join(from, to);
    for (uint32_t side = 0; side < 4; ++side) {
      for (Cell cell : border(side))
        join(terminal(side), cell);
      join(terminal(side), terminal((side + 1) % 4));
      join(terminal(side), outside);
    }
    shared = Relation(numCells + 5, edges);
  }

  bool isConnected() const {
    return !llvm::is_contained(distancesFrom(shared, outside, {}), unreachable);
  }

  bool provesDuality(const std::optional<Rotation> &rotation) {
    for (uint32_t player : {0, 1})
      isDiagonal[player].assign(networks[player]->edges.numEdges(), false);
    const std::optional<Lists<Cell>> faces = rotation ? facesOf(shared, *rotation) : std::nullopt;
    return faces && llvm::all_of(*faces, [&](ArrayRef<Cell> face) { return isOwned(face); }) &&
           hasOnlyDiagonals(0) && hasOnlyDiagonals(1);
  }

  /// Takes the edges to be straight, and each terminal to lie far beyond its border.
  Rotation rotationAsDrawn(const Layout &layout) const {
    IdVector<Cell, Point> points;
    for (const auto &place : layout.places)
      points.emplace_back(place[0], place[1]);
    const Point centre = middleOf(CellSet::all(numCells).list(), points);
    for (uint32_t side = 0; side < 4; ++side)
      points.push_back(centre + (middleOf(border(side), points) - centre) * (16.0 * numCells));
    auto angle = [&](Cell from, Cell to) {
      return from == outside
                 ? -std::arg(points[to] - centre)
                 : std::arg(to == outside ? points[from] - centre : points[to] - points[from]);
    };
    Rotation rotation;
    for (Cell vertex : shared.cells()) {
      SmallVector<std::pair<double, Cell>, 8> around;
      for (Cell next : shared[vertex])
        around.emplace_back(angle(vertex, next), next);
      llvm::sort(around);
      rotation.add(SmallVector<Cell, 8>(llvm::make_second_range(around)));
    }
    return rotation;
  }

  Relation shared;

private:
  using Point = std::complex<double>;

  static Point middleOf(ArrayRef<Cell> cells, const IdVector<Cell, Point> &points) {
    Point sum;
    for (Cell cell : cells)
      sum += points[cell];
    return sum / std::max<double>(cells.size(), 1);
  }

  ArrayRef<Cell> border(uint32_t side) const {
    return side < 2 ? networks[side]->sources : networks[side - 2]->targets;
  }
  /// Black's are the even ones.
  Cell terminal(uint32_t side) const { return Cell{numCells + side}; }
  bool isCell(Cell vertex) const { return indexOf(vertex) < numCells; }

  bool isOwned(ArrayRef<Cell> face) {
    return face.size() == 3 ||
           (!llvm::is_contained(face, outside) && (claim(face, 0) || claim(face, 1)));
  }

  /// Gives the face to `player`, if he can cross it from any corner to any other.
  bool claim(ArrayRef<Cell> face, uint32_t player) {
    SmallVector<Cell> corners;
    llvm::copy_if(face, std::back_inserter(corners), [&](Cell vertex) {
      return isCell(vertex) || (indexOf(vertex) - numCells) % 2 == player;
    });
    normalize(corners);
    SmallVector<size_t> crossings;
    for (size_t high = 0; high < corners.size(); ++high) {
      for (Cell low : ArrayRef<Cell>(corners).take_front(high)) {
        if (shared.contains(low, corners[high]))
          continue;
        if (!isCell(corners[high]) || !networks[player]->edges.contains(low, corners[high]))
          return false;
        crossings.push_back(networks[player]->edges.indexOfEdge(low, corners[high]));
      }
    }
    for (size_t edge : crossings)
      isDiagonal[player][edge] = true;
    return true;
  }

  bool hasOnlyDiagonals(uint32_t player) const {
    const std::vector<Relation::Edge> edges = networks[player]->edges.edges();
    for (size_t index = 0; index < edges.size(); ++index)
      if (const auto [from, to] = edges[index];
          from < to && !isDiagonal[player][index] && !shared.contains(from, to))
        return false;
    return true;
  }

  const std::array<const Network *, 2> networks;
  const uint32_t numCells;
  /// This vertex is joined to the terminals, which keeps them on the rim.
  const Cell outside;
  /// It has an entry for each edge of each player.
  std::array<std::vector<bool>, 2> isDiagonal;
};

} // namespace

bool hasPlanarDual(const PositionalGame &game) {
  const auto *path = soleTerm<PathGoal>(game.blackGoal);
  if (!path || !game.dual || !path->network.edges.isSymmetric() ||
      !game.dual->network.edges.isSymmetric())
    return false;
  // The layout is many times quicker than the planarity test, where it is right.
  Disc disc(path->network, game.dual->network);
  return disc.isConnected() &&
         ((game.layout && disc.provesDuality(disc.rotationAsDrawn(*game.layout))) ||
          disc.provesDuality(findRotation(disc.shared)));
}

} // namespace gamec
