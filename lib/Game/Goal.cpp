#include "Game/Goals/Kind.h"

namespace gamec {

bool connects(const Network &network, const CellSet &cells) {
  CellSet reached(cells.boardSize());
  std::vector<Cell> pending;
  auto reach = [&](ArrayRef<Cell> candidates) {
    for (Cell cell : candidates) {
      if (cells.contains(cell) && !reached.contains(cell)) {
        reached.insert(cell);
        pending.push_back(cell);
      }
    }
  };
  reach(network.sources);
  while (!pending.empty()) {
    const Cell cell = pending.back();
    pending.pop_back();
    reach(network.edges[cell]);
  }
  return llvm::any_of(network.targets, [&](Cell cell) { return reached.contains(cell); });
}

bool holds(const Goal &goal, const CellSet &owned) {
  return llvm::any_of(goal, [&](const GoalTerm &term) { return holds(term, owned); });
}

SetsGoal alreadyMet() {
  SetsGoal met;
  met.sets.add({});
  return met;
}

Goal asWhitesGoal(Goal goal) {
  if (goal.empty())
    goal.emplace_back(SetsGoal());
  return goal;
}

} // namespace gamec
