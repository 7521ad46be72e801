#include "Certificate/Aim.h"

#include "Certificate/Goals.h"

namespace gamec::checking {

Aim::Aim(Goal asked, bool isAskedOwn) : goal(std::move(asked)), isOwn(isAskedOwn) {
  for (;; isOwn = !isOwn) {
    if (const auto *blocking = soleTerm<BlockingGoal>(goal))
      goal = Goal(blocking->blocked);
    else if (const auto *cut = soleTerm<CutGoal>(goal))
      goal = Goal{PathGoal{cut->network}};
    else
      return;
  }
}

/// Aims that together are `aim`, if it is a conjunction.
static std::vector<Aim> conjunctsOf(const Aim &aim) {
  std::vector<Aim> parts;
  const auto *counted = soleTerm<AtLeastGoal>(aim.goal);
  if (counted && counted->count == (aim.isOwn ? counted->parts.size() : 1)) {
    for (const Goal &part : counted->parts)
      parts.emplace_back(part, aim.isOwn);
  } else if (!aim.isOwn && aim.goal.size() > 1) {
    for (const GoalTerm &term : aim.goal)
      parts.emplace_back(Goal{term}, false);
  }
  return parts;
}

/// Whether each set has a cell of `owned`, or both cells of a pair.
static bool blocksEach(const Lists<Cell> &sets, const CellSet &owned, ArrayRef<Cell> pairs) {
  IdVector<Cell, std::optional<Cell>> partner(owned.boardSize());
  for (size_t place = 0; place < pairs.size(); place += 2)
    partner[pairs[place]] = pairs[place + 1];
  return llvm::all_of(sets, [&](ArrayRef<Cell> set) {
    return llvm::any_of(set, [&](Cell cell) {
      return owned.contains(cell) || (partner[cell] && llvm::is_contained(set, *partner[cell]));
    });
  });
}

/// He gets as many cells as he can without reaching the aim. If that is one of each pair, the
/// pairing fails; otherwise both cells of a pair that is left are tried.
static bool holdsForEveryChoice(const Aim &aim, const CellSet &owned, std::vector<Cell> pairs,
                                WorkBudget &budget) {
  size_t cost = owned.boardSize();
  for (const GoalTerm &term : aim.goal)
    cost += storageOf(term);
  auto isReached = [&](const CellSet &cells) {
    return budget.spend(cost) &&
           (aim.isOwn ? isMet(aim.goal, cells) : !isMet(aim.goal, cells.complement()));
  };
  if (isReached(owned))
    return true;
  CellSet most = owned;
  auto suffices = [&](Cell cell) {
    most.insert(cell);
    const bool isEnough = isReached(most);
    if (isEnough)
      most.erase(cell);
    return isEnough;
  };
  for (auto pair = pairs.begin(); pair != pairs.end(); pair += 2) {
    const std::array<Cell, 2> cells{pair[0], pair[1]};
    if (llvm::all_of(cells, suffices)) {
      pairs.erase(pair, pair + 2);
      return llvm::all_of(cells, [&](Cell cell) {
        return holdsForEveryChoice(aim, CellSet(owned.boardSize(), cell) |= owned, pairs, budget);
      });
    }
  }
  return false;
}

bool Aim::followsFromPairs(const CellSet &owned, ArrayRef<Cell> pairs, WorkBudget &budget) const {
  if (const auto *list = soleTerm<SetsGoal>(goal); list && !isOwn)
    return budget.spend(owned.boardSize() + list->sets.flat().size()) &&
           blocksEach(list->sets, owned, pairs);
  const std::vector<Aim> parts = conjunctsOf(*this);
  if (parts.empty())
    return holdsForEveryChoice(*this, owned, pairs.vec(), budget);
  return llvm::all_of(parts,
                      [&](const Aim &part) { return part.followsFromPairs(owned, pairs, budget); });
}

} // namespace gamec::checking
