// On a board that lies in a disc, a chain across it blocks every path the other way.
#include "Certificate/ConnectionGraph.h"
#include "Certificate/Fault.h"
#include "Support/Try.h"

#include <map>

namespace gamec::checking {
namespace {

/// Polygons, glued along their edges.
class Surface {
public:
  /// False if an edge is walked twice in one direction, or is a loop.
  bool addFace(ArrayRef<Cell> face) {
    ++numFaces;
    for (size_t place = 0; place < face.size(); ++place) {
      const Relation::Edge edge(face[place], face[(place + 1) % face.size()]);
      if (edge.first == edge.second || !turns.emplace(edge, face[(place + 2) % face.size()]).second)
        return false;
    }
    return !face.empty();
  }

  bool hasEdge(Cell from, Cell to) const { return turns.count({from, to}) != 0; }

  /// Whether the faces close around each cell in one ring, and Euler's formula holds. The surface
  /// must be connected and have all cells.
  bool isSphere(size_t numCells) const {
    if (llvm::any_of(turns,
                     [&](auto &turn) { return !hasEdge(turn.first.second, turn.first.first); }))
      return false;
    size_t numRings = 0;
    for (auto left = turns; !left.empty(); ++numRings) {
      for (auto turn = left.begin(); turn != left.end();) {
        const Relation::Edge next(turn->second, turn->first.second);
        left.erase(turn);
        turn = left.find(next);
      }
    }
    return numRings == numCells && numCells + numFaces == turns.size() / 2 + 2;
  }

private:
  size_t numFaces = 0;
  /// For each edge of a face, the cell that comes next.
  std::map<Relation::Edge, Cell> turns;
};

/// The graph in which cells are joined by the edges of the rim, and across the other faces.
Expected<ConnectionGraph> checkDisc(const Relation &edges, ArrayRef<ArrayRef<Cell>> arcs,
                                    ArrayRef<ArrayRef<Cell>> faces) {
  ConnectionGraph graph(edges.numCells(), arcs.size() / 2, arcs.size() / 2);
  std::vector<Cell> rim;
  for (size_t index = 0; index < arcs.size(); ++index) {
    const ArrayRef<Cell> arc = arcs[index];
    if (arc.empty() || arc.take_back() != arcs[(index + 1) % arcs.size()].take_front())
      return fault("each arc of the rim must end where the next begins");
    llvm::append_range(rim, arc.drop_back());
    for (size_t place = 1; place < arc.size(); ++place)
      graph.joinAll(arc.slice(place - 1, 2));
  }
  Surface surface;
  for (ArrayRef<Cell> face : faces)
    graph.joinAll(face);
  const Points all = graph.cellsIn(~graph.none());
  if (!surface.addFace(rim) ||
      !llvm::all_of(faces, [&](ArrayRef<Cell> face) { return surface.addFace(face); }) ||
      graph.grow(graph.pointsOf(rim.front()), all) != all || !surface.isSphere(graph.numCells))
    return fault("the faces and the rim do not make a disc of all cells");
  for (Cell cell : edges.cells())
    for (Cell other : edges[cell])
      if (other != cell && !surface.hasEdge(cell, other))
        return fault("an edge of the goal is on no face");
  return graph;
}

/// A chain may also pass outside the rim, if it skips no cell of the region there.
void joinBetween(const Points &region, ArrayRef<Cell> side, ConnectionGraph &graph) {
  for (size_t start = 0, end = 1; end < side.size(); ++end) {
    if (region.test(indexOf(side[end]))) {
      graph.joinAll(side.slice(start, end + 1 - start));
      start = end;
    }
  }
}

} // namespace

Expected<ConnectionGraph> dualGraphOf(const Goal &goal, ArrayRef<ArrayRef<Cell>> walks) {
  const auto *path = soleTerm<PathGoal>(goal);
  const auto *group = soleTerm<GroupGoal>(goal);
  SmallVector<ArrayRef<Cell>> regions;
  if (path)
    regions = {path->network.sources, path->network.targets};
  else if (group && group->count == group->regions.size())
    regions.assign(group->regions.begin(), group->regions.end());
  const size_t numArcs = 2 * regions.size();
  if ((numArcs != 4 && numArcs != 6) || walks.size() < numArcs)
    return fault("expected a side and a gap for each of the two or three regions of the goal");
  GAMEC_TRY_VALUE(graph, checkDisc(path ? path->network.edges : group->edges,
                                   walks.take_front(numArcs), walks.drop_front(numArcs)));
  for (size_t region = 0; region < regions.size(); ++region) {
    if (graph.pointsOf(regions[region]).test(graph.pointsOf(walks[2 * region])))
      return fault("a region of the goal does not lie on its side of the rim");
    graph.addToRegion(region, walks[2 * region + 1]);
    graph.joinAll(walks[2 * region + 1]);
    joinBetween(graph.pointsOf(regions[region]), walks[2 * region], graph);
    if (regions.size() == 3) {
      graph.addToRegion(region, walks[2 * region]);
      graph.addToRegion(region, walks[(2 * region + 5) % numArcs]);
    }
  }
  return std::move(graph);
}

} // namespace gamec::checking
