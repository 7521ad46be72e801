// A walk of the opponent's from one region to another leads from the first hub to the second, and
// changes hubs only by cells of the forests. Each forest has no cycle, even with her cells and a
// link between those two hubs. A cell that she takes from one closes at most one cycle in the
// other, and the prover takes a cell of it. So her cells alone never close a cycle with the link.
#include "Certificate/Forests.h"

#include "Certificate/Fault.h"
#include "Support/Try.h"

#include "llvm/ADT/IntEqClasses.h"

namespace gamec::checking {
namespace {

class ForestChecker {
public:
  ForestChecker(const Forests &proof, const PositionalGame &game)
      : proof(proof), game(game), hubsOf(game.numCells()) {
    for (unsigned hub = 0; hub < proof.hubs.size(); ++hub)
      for (Cell cell : proof.hubs[hub])
        if (!proof.stones.contains(cell))
          hubsOf[cell].push_back(hub);
  }

  Error check(const Relation &edges, ArrayRef<ArrayRef<Cell>> starts,
              ArrayRef<ArrayRef<Cell>> ends) const {
    if (!holdsOneOf(0, starts) || !holdsOneOf(1, ends))
      return fault("the first two hubs do not hold the ends of the goal");
    for (Cell cell : game.cells.ids())
      GAMEC_TRY(checkCell(cell, edges[cell]));
    GAMEC_TRY(checkHasNoCycle(proof.forests[0]));
    return checkHasNoCycle(proof.forests[1]);
  }

private:
  Error about(Cell cell, const Twine &what) const {
    return fault(game.cells[cell].name + " " + what);
  }

  bool isIn(Cell cell, unsigned hub) const {
    return proof.stones.contains(cell) || llvm::is_contained(hubsOf[cell], hub);
  }

  bool holdsOneOf(unsigned hub, ArrayRef<ArrayRef<Cell>> regions) const {
    return llvm::any_of(regions, [&](ArrayRef<Cell> region) {
      return llvm::all_of(region, [&](Cell cell) { return isIn(cell, hub); });
    });
  }

  Error checkCell(Cell cell, ArrayRef<Cell> neighbours) const {
    const size_t numForests = proof.forests[0].contains(cell) + proof.forests[1].contains(cell);
    if (numForests == 0 ? hubsOf[cell].size() > 1 : numForests > 1 || hubsOf[cell].size() != 2)
      return about(cell, "is neither in one forest and two hubs, nor in no forest and at most one");
    for (Cell next : neighbours)
      if (!hubsOf[cell].empty() &&
          llvm::none_of(hubsOf[cell], [&](unsigned hub) { return isIn(next, hub); }))
        return about(cell, "shares no hub with " + game.cells[next].name);
    return Error::success();
  }

  Error checkHasNoCycle(const CellSet &forest) const {
    llvm::IntEqClasses trees(proof.hubs.size());
    trees.join(0, 1);
    for (Cell cell : forest.list()) {
      if (trees.findLeader(hubsOf[cell][0]) == trees.findLeader(hubsOf[cell][1]))
        return about(cell, "closes a cycle in its forest, or joins the first two hubs");
      trees.join(hubsOf[cell][0], hubsOf[cell][1]);
    }
    return Error::success();
  }

  const Forests &proof;
  const PositionalGame &game;
  IdVector<Cell, SmallVector<unsigned, 2>> hubsOf;
};

} // namespace

Error checkForests(const Aim &aim, const Forests &proof, const PositionalGame &game) {
  const ForestChecker checker(proof, game);
  if (const auto *path = soleTerm<PathGoal>(aim.goal); path && !aim.isOwn)
    return checker.check(path->network.edges, ArrayRef<Cell>(path->network.sources),
                         ArrayRef<Cell>(path->network.targets));
  const auto *group = soleTerm<GroupGoal>(aim.goal);
  if (!group || aim.isOwn || group->count != group->regions.size())
    return fault("this rule is for a prover who blocks a path, or a group on all its regions");
  const std::vector<ArrayRef<Cell>> regions(group->regions.begin(), group->regions.end());
  return checker.check(group->edges, regions, regions);
}

} // namespace gamec::checking
