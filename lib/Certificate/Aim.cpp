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
  const auto *list = soleTerm<SetsGoal>(aim.goal);
  if (counted && counted->count == (aim.isOwn ? counted->parts.size() : 1)) {
    for (const Goal &part : counted->parts)
      parts.emplace_back(part, aim.isOwn);
  } else if (!aim.isOwn && aim.goal.size() > 1) {
    for (const GoalTerm &term : aim.goal)
      parts.emplace_back(Goal{term}, false);
  } else if (!aim.isOwn && list && list->sets.size() > 1) {
    for (ArrayRef<Cell> set : list->sets) {
      SetsGoal one;
      one.sets.add(set);
      parts.emplace_back(Goal{std::move(one)}, false);
    }
  }
  return parts;
}

/// He gets as many cells as he can without reaching the aim. If that is one of each pair, the
/// pairing fails; otherwise both cells of a pair that is left are tried.
static bool holdsForEveryChoice(const Aim &aim, const CellSet &owned, std::vector<Cell> pairs,
                                Allowance &allowance) {
  const size_t cost = owned.boardSize() + (aim.goal.empty() ? 0 : storageOf(aim.goal.front()));
  auto isReached = [&](const CellSet &cells) {
    return allowance.spend(cost) &&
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
        return holdsForEveryChoice(aim, CellSet(owned.boardSize(), cell) |= owned, pairs,
                                   allowance);
      });
    }
  }
  return false;
}

bool Aim::followsFromPairs(const CellSet &owned, ArrayRef<Cell> pairs, Allowance &allowance) const {
  const std::vector<Aim> parts = conjunctsOf(*this);
  if (parts.empty())
    return holdsForEveryChoice(*this, owned, pairs.vec(), allowance);
  return llvm::all_of(
      parts, [&](const Aim &part) { return part.followsFromPairs(owned, pairs, allowance); });
}

} // namespace gamec::checking
