// Connected groups, stated through the graph and never listed.
#include "Encode/Goals/GoalBuilder.h"

#include "llvm/Support/MathExtras.h"

namespace gamec {

void GoalBuilder::stateMet(const GroupGoal &goal) {
  require(atLeast(goal.count, side.witness == Witness::PerCell ? declareGroupPerCell(goal)
                                                               : declareGroupCoded(goal)));
}

/// The cells within 0, 1, 2, ... steps of one cell. A group of k cells has one from which k / 2
/// steps reach all others.
std::vector<Expr> GoalBuilder::declareGroupPerCell(const GroupGoal &goal) {
  const RelationId steps = play.relations.add({"step", goal.edges, false});
  const Var centre = play.declare("centre", Sort::Cell);
  const std::vector<Var> layers = declareWitnesses("g", side.maxCells / 2 + 1, Sort::PerCell);
  for (size_t index = 0; index < layers.size(); ++index) {
    SmallVector<Expr, 3> clause{play.negate(play.at(layers[index], thisCell))};
    if (index == 0)
      clause.push_back(play.same(centre, thisCell));
    else
      clause.append({play.at(layers[index - 1], thisCell),
                     play.someNext(steps, thisCell, play.at(layers[index - 1], nextCell))});
    play.require(play.each(play.everywhere(), play.any(clause)));
  }
  std::vector<Expr> touches;
  for (ArrayRef<Cell> region : goal.regions)
    touches.push_back(play.some(play.addSet("region", region), play.at(layers.back(), thisCell)));
  return touches;
}

/// A tree, in which each witness steps to an earlier one. Spare witnesses stay on the root.
std::vector<Expr> GoalBuilder::declareGroupCoded(const GroupGoal &goal) {
  const uint64_t numBits = 1 + llvm::Log2_64(side.maxCells);
  if (!hasRoomFor(side.maxCells * (3 * side.maxCells * numBits + goal.regions.size())))
    return std::vector<Expr>(goal.count, play.any({}));
  std::vector<Relation::Edge> edges = goal.edges.edges();
  for (Cell cell : goal.edges.cells())
    edges.emplace_back(cell, cell);
  const RelationId steps = play.relations.add({"step", Relation(play.cells.size(), edges), true});
  const std::vector<Var> tree = declareWitnesses("x", side.maxCells, Sort::Cell);
  SmallVector<Expr> choices;
  for (size_t index = 1; index < tree.size(); ++index) {
    const Var parent = play.declare("parent" + Twine(index), Sort::Cell);
    require(play.related(steps, tree[index], parent));
    choices.clear();
    for (Var earlier : ArrayRef<Var>(tree).take_front(index))
      choices.push_back(play.same(parent, earlier));
    require(play.any(choices));
  }
  std::vector<Expr> touches;
  for (ArrayRef<Cell> region : goal.regions) {
    const SetId cells = play.addSet("region", region);
    choices.clear();
    for (Var member : tree)
      choices.push_back(play.in(member, cells));
    touches.push_back(play.any(choices));
  }
  return touches;
}

/// Each cell is out of the reach of too many regions.
void GoalBuilder::stateBlocked(const GroupGoal &goal) {
  const RelationId steps = play.relations.add({"link", goal.edges, false});
  std::vector<Expr> isApart;
  for (ArrayRef<Cell> region : goal.regions)
    isApart.push_back(play.negate(play.at(declareReach(steps, region), thisCell)));
  const Expr enough = atLeast(goal.regions.size() - goal.count + 1, isApart, Sort::PerCell);
  require(play.each(play.everywhere(), enough));
}

} // namespace gamec
