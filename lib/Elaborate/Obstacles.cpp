#include "Elaborate/Obstacles.h"

#include "Game/Question.h"
#include "Game/Shapes.h"

namespace gamec::elab {

static std::optional<std::string> obstacleOfPath(const Network &network, const CellSet &board) {
  if (network.sources.empty() || network.targets.empty())
    return "one end of this path has no cell";
  if (connects(network, board))
    return std::nullopt;
  std::vector<Relation::Edge> edges = network.edges.edges();
  llvm::append_range(edges, network.edges.reversed().edges());
  if (connects({Relation(board.boardSize(), edges), network.sources, network.targets}, board))
    return "a path follows the direction of its edges; with 'symmetric' before them, they would "
           "connect its ends";
  return "the edges of this path do not connect its ends, in either direction";
}

static std::optional<std::string> obstacleOfGroup(const GroupGoal &group, const CellSet &board) {
  if (holds(Goal{group}, board))
    return std::nullopt;
  return "no connected part of the board touches " +
         (group.count == group.regions.size() ? "all" : std::to_string(group.count)) +
         " of these regions";
}

std::optional<std::string> ObstacleFinder::ofShape(const ShapeGoal &shape, const CellSet &board) {
  for (const Pattern &pattern : shape.patterns)
    if (!forEachPlacement(shape, pattern, board, placementSteps, [](auto) { return false; }))
      return std::nullopt;
  return "these " + std::to_string(shape.patterns.front().numPoints) +
         " cells fit nowhere on the board";
}

std::optional<std::string> ObstacleFinder::find(const GoalTerm &term, size_t numCells) {
  const CellSet board = CellSet(numCells).complement();
  using Obstacle = std::optional<std::string>;
  return match(
      term, [](const SetsGoal &) -> Obstacle { return std::nullopt; },
      [&](const PathGoal &path) { return obstacleOfPath(path.network, board); },
      [](const CutGoal &) -> Obstacle { return std::nullopt; },
      [&](const ShapeGoal &shape) { return ofShape(shape, board); },
      [&](const GroupGoal &group) { return obstacleOfGroup(group, board); },
      // These two are judged by their parts, where they are made.
      [](const AtLeastGoal &) -> Obstacle { return std::nullopt; },
      [](const BlockingGoal &) -> Obstacle { return std::nullopt; });
}

void addObstacles(std::vector<Note> &obstacles, ArrayRef<Note> more) {
  constexpr size_t mostShown = 4;
  for (const Note &obstacle : more)
    if (obstacles.size() < mostShown && llvm::none_of(obstacles, [&](const Note &known) {
          return known.where.data() == obstacle.where.data();
        }))
      obstacles.push_back(obstacle);
}

} // namespace gamec::elab
