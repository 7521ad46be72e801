// Paths and cuts, stated through the graph and never listed.
#include "Encode/Goals/GoalBuilder.h"

#include "llvm/Support/MathExtras.h"

namespace gamec {

void GoalBuilder::stateMet(const PathGoal &goal) {
  const Network &network = goal.network;
  if (side.witness == Witness::PerCell)
    return addPathPerCell(network);

  // A path shorter than the witness stays on its last cell.
  std::vector<Relation::Edge> edges = network.edges.edges();
  for (Cell target : network.targets)
    edges.emplace_back(target, target);
  const RelationId steps = play.relations.add({"step", Relation(play.cells.size(), edges), true});
  const SetId sources = play.addSet("sources", network.sources);
  const SetId targets = play.addSet("targets", network.targets);
  if (side.witness == Witness::Coded)
    addPathCoded(steps, sources, targets);
  else
    addPathSquaring(steps, sources, targets);
}

void GoalBuilder::addPathPerCell(const Network &network) {
  for (const auto &[other, first] : pathsPerCell)
    if (other->targets == network.targets && other->edges == network.edges)
      return require(play.some(play.addSet("sources", network.sources), play.at(first, thisCell)));

  const size_t length = side.maxCells;
  const RelationId steps = play.relations.add({"step", network.edges, false});
  const SetId sources = play.addSet("sources", network.sources);
  const SetId inner =
      play.addSet("inner", CellSet(play.cells.size(), network.targets).complement().list());
  const std::vector<Var> path = declareWitnesses("p", length, Sort::PerCell);
  pathsPerCell.emplace_back(&network, path[0]);
  require(play.some(sources, play.at(path[0], thisCell)));
  for (size_t index = 0; index < length; ++index) {
    SmallVector<Expr, 2> clause{play.negate(play.at(path[index], thisCell))};
    if (index + 1 < length)
      clause.push_back(play.someNext(steps, thisCell, play.at(path[index + 1], nextCell)));
    play.require(play.each(inner, play.any(clause)));
  }
}

void GoalBuilder::addPathCoded(RelationId steps, SetId sources, SetId targets) {
  const size_t length = side.maxCells;
  const std::vector<Var> path = declareWitnesses("x", length, Sort::Cell);
  require(play.in(path.front(), sources));
  require(play.in(path.back(), targets));
  for (size_t index = 1; index < length; ++index)
    require(play.related(steps, path[index - 1], path[index]));
}

/// The path has a power of two steps. That may be more than is needed, which does no harm: all
/// of its cells must be owned anyway.
void GoalBuilder::addPathSquaring(RelationId steps, SetId sources, SetId targets) {
  const size_t length = side.maxCells;
  Var from = play.declare("from0", Sort::Cell);
  Var to = play.declare("to0", Sort::Cell);
  require(play.in(from, sources));
  require(play.in(to, targets));
  const unsigned halvings = length <= 2 ? 0 : llvm::Log2_64_Ceil(length - 1);
  for (unsigned level = 1; level <= halvings; ++level) {
    const Var middle = play.declare("middle" + Twine(level), Sort::Cell);
    const Expr firstHalf =
        play.value(play.declare("half" + Twine(level), Sort::Bool, Quantifier::Forall));
    const Var nextFrom = play.declare("from" + Twine(level), Sort::Cell);
    const Var nextTo = play.declare("to" + Twine(level), Sort::Cell);
    play.require(
        {play.negate(firstHalf), play.all({play.same(nextFrom, from), play.same(nextTo, middle)})});
    play.require({firstHalf, play.all({play.same(nextFrom, middle), play.same(nextTo, to)})});
    from = nextFrom;
    to = nextTo;
  }
  require(play.related(steps, from, to));
  require(isOwned(from));
  require(isOwned(to));
}

void GoalBuilder::stateBlocked(const CutGoal &goal) { addPathPerCell(goal.network); }

Var GoalBuilder::declareReach(RelationId steps, const CellList &starts) {
  const Var reached = play.declare("r", Sort::PerCell);
  const Expr here = play.at(reached, thisCell);
  play.require(play.each(play.addSet("starts", starts), play.any({isOwned(thisCell), here})));
  const Expr spreads = play.any({play.negate(here), isOwned(nextCell), play.at(reached, nextCell)});
  play.require(play.each(play.everywhere(), play.eachNext(steps, thisCell, spreads)));
  return reached;
}

void GoalBuilder::forbidPath(const Network &network) {
  const Var reached =
      declareReach(play.relations.add({"link", network.edges, false}), network.sources);
  require(play.each(play.addSet("ends", network.targets), play.negate(play.at(reached, thisCell))));
}

} // namespace gamec
