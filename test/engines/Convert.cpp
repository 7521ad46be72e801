#include "Convert.h"

namespace gamec {

CellList cellsOf(tiny::Mask mask) {
  CellList cells;
  for (uint32_t cell = 0; mask >> cell != 0; ++cell)
    if (mask >> cell & 1)
      cells.push_back(Cell{cell});
  return cells;
}

static Goal goalOf(const std::vector<tiny::Term> &terms, int numCells);

static Goal goalOf(const tiny::Term &term, int numCells) {
  if (term.kind == tiny::Term::Blocking)
    return llvm::cantFail(blockerOf(goalOf(term.parts[0], numCells), numCells));
  if (term.kind == tiny::Term::AtLeast) {
    AtLeastGoal counted{uint32_t(term.count), {}};
    for (const std::vector<tiny::Term> &part : term.parts)
      counted.parts.push_back(goalOf(part, numCells));
    return {counted};
  }
  ShapeGoal shape;
  for (const tiny::Graph &graph : term.graphs) {
    std::vector<Relation::Edge> edges;
    for (Cell from : IdRange<Cell>(graph.size()))
      for (Cell to : cellsOf(graph[indexOf(from)]))
        edges.emplace_back(from, to);
    shape.relations.emplace_back(graph.size(), edges);
  }
  Lists<Cell> sets;
  for (tiny::Mask set : term.sets)
    sets.add(cellsOf(set));
  if (term.kind == tiny::Term::Sets)
    return {SetsGoal{sets}};
  if (term.kind == tiny::Term::Group)
    return {GroupGoal{shape.relations[0], sets, uint32_t(term.count)}};
  if (term.kind != tiny::Term::Shape) {
    const Network network{shape.relations[0], cellsOf(term.sources), cellsOf(term.targets)};
    return {term.kind == tiny::Term::Path ? GoalTerm(PathGoal{network}) : CutGoal{network}};
  }
  for (const std::vector<tiny::Link> &links : term.patterns) {
    Pattern &pattern = shape.patterns.emplace_back();
    for (const tiny::Link &link : links) {
      pattern.links.push_back({uint32_t(link.relation), uint32_t(link.from), uint32_t(link.to)});
      pattern.numPoints = std::max<uint32_t>(pattern.numPoints, 1 + std::max(link.from, link.to));
    }
  }
  return {shape};
}

static Goal goalOf(const std::vector<tiny::Term> &terms, int numCells) {
  Goal goal;
  for (const tiny::Term &term : terms)
    llvm::append_range(goal, goalOf(term, numCells));
  return goal;
}

PositionalGame gameOf(const tiny::Game &spec) {
  PositionalGame game;
  for (int cell = 0; cell < spec.numCells; ++cell)
    game.cells.add({"c" + std::to_string(cell), std::nullopt});
  for (Player player : {Player::Black, Player::White}) {
    for (Cell cell : cellsOf(spec.stones[static_cast<int>(player)]))
      game.cells[cell].stone = player;
    game.goalOf(player) = goalOf(spec.goals[static_cast<int>(player)], spec.numCells);
  }
  for (int player : spec.schedule)
    game.schedule.push_back(static_cast<Player>(player));
  if (spec.firstMoves != 0)
    game.firstMoves = cellsOf(spec.firstMoves);
  for (const tiny::Term &path : spec.dual)
    game.dual = Dual{soleTerm<PathGoal>(goalOf(path, spec.numCells))->network, "random.game"};
  return game;
}

} // namespace gamec
