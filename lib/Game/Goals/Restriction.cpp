#include "Game/Goals/Kind.h"

namespace gamec {

CellList Restriction::apply(ArrayRef<Cell> cells) const {
  CellList renumbered;
  for (Cell cell : cells)
    if (open.contains(cell))
      renumbered.push_back(*renumbering[cell]);
  return renumbered;
}

Network Restriction::apply(const Network &network) const {
  std::optional<Network> left = contract(network, open, owned, renumbering, numCells);
  tooManyEdges |= !left;
  return left ? std::move(*left) : Network();
}

Goal Restriction::apply(const Goal &goal) const {
  const CellSet reachable = available();
  Goal left;
  for (const GoalTerm &term : goal) {
    if (!holds(term, reachable))
      continue;
    Goal terms = withKind(
        term, [&](const auto &kind, const auto &data) { return kind.restrict(data, *this); });
    std::move(terms.begin(), terms.end(), std::back_inserter(left));
  }
  return left;
}

} // namespace gamec
