// What it is to meet a goal.
#include "Certificate/Goals.h"

#include "Certificate/Routes.h"

namespace gamec::checking {

static bool hasGroup(const GroupGoal &goal, CellSet unseen) {
  for (Cell start : goal.edges.cells()) {
    if (!unseen.contains(start))
      continue;
    CellSet group(unseen.boardSize());
    for (SmallVector<Cell, 64> pending{start}; !pending.empty();) {
      const Cell cell = pending.pop_back_val();
      if (!unseen.contains(cell))
        continue;
      unseen.erase(cell);
      group.insert(cell);
      llvm::append_range(pending, goal.edges[cell]);
    }
    auto isTouched = [&](ArrayRef<Cell> region) {
      return llvm::any_of(region, [&](Cell cell) { return group.contains(cell); });
    };
    if (llvm::count_if(goal.regions, isTouched) >= goal.count)
      return true;
  }
  return false;
}

bool isMet(const Goal &goal, const CellSet &owned) {
  auto ownsAll = [&](ArrayRef<Cell> set) {
    return llvm::all_of(set, [&](Cell cell) { return owned.contains(cell); });
  };
  auto isPartMet = [&](const Goal &part) { return isMet(part, owned); };
  return llvm::any_of(goal, [&](const GoalTerm &term) {
    return match(
        term, [&](const SetsGoal &list) { return llvm::any_of(list.sets, ownsAll); },
        [&](const PathGoal &path) { return findRoute(path.network, owned, owned).has_value(); },
        [&](const CutGoal &cut) { return !findRoute(cut.network, owned.complement(), owned); },
        [](const ShapeGoal &) -> bool { llvm_unreachable("shapes are listed first"); },
        [&](const GroupGoal &group) { return hasGroup(group, owned); },
        [&](const AtLeastGoal &counted) {
          return llvm::count_if(counted.parts, isPartMet) >= counted.count;
        },
        [&](const BlockingGoal &blocking) { return !isMet(blocking.blocked, owned.complement()); });
  });
}

} // namespace gamec::checking
