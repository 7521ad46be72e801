#include "Convert.h"

namespace gamec {

CellList cellsOf(tiny::Mask mask) {
  CellList cells;
  for (uint32_t cell = 0; mask >> cell != 0; ++cell)
    if (mask >> cell & 1)
      cells.push_back(Cell{cell});
  return cells;
}

static GoalTerm termOf(const tiny::Term &term) {
  ShapeGoal shape;
  for (const tiny::Graph &graph : term.graphs) {
    std::vector<Relation::Edge> edges;
    for (Cell from : IdRange<Cell>(graph.size()))
      for (Cell to : cellsOf(graph[indexOf(from)]))
        edges.emplace_back(from, to);
    shape.relations.emplace_back(graph.size(), edges);
  }
  if (term.kind == tiny::Term::Sets) {
    SetsGoal goal;
    for (tiny::Mask set : term.sets)
      goal.sets.add(cellsOf(set));
    return goal;
  }
  if (term.kind != tiny::Term::Shape) {
    const Network network{shape.relations[0], cellsOf(term.sources), cellsOf(term.targets)};
    return term.kind == tiny::Term::Path ? GoalTerm(PathGoal{network}) : CutGoal{network};
  }
  for (const std::vector<tiny::Link> &links : term.patterns) {
    Pattern &pattern = shape.patterns.emplace_back();
    for (const tiny::Link &link : links) {
      pattern.links.push_back({uint32_t(link.relation), uint32_t(link.from), uint32_t(link.to)});
      pattern.numPoints = std::max<uint32_t>(pattern.numPoints, 1 + std::max(link.from, link.to));
    }
  }
  return shape;
}

Game gameOf(const tiny::Game &spec) {
  Game game;
  for (int cell = 0; cell < spec.numCells; ++cell)
    game.cells.add({"c" + std::to_string(cell), std::nullopt});
  for (Player player : {Player::Black, Player::White}) {
    for (Cell cell : cellsOf(spec.stones[static_cast<int>(player)]))
      game.cells[cell].stone = player;
    for (const tiny::Term &term : spec.goals[static_cast<int>(player)])
      game.goalOf(player).push_back(termOf(term));
  }
  for (int player : spec.schedule)
    game.schedule.push_back(static_cast<Player>(player));
  if (spec.firstMoves != 0)
    game.firstMoves = cellsOf(spec.firstMoves);
  return game;
}

} // namespace gamec
