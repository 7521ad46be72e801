#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Limits.h"

namespace gamec {

bool SetCollector::add(ArrayRef<Cell> cells) {
  missing.clear();
  llvm::copy_if(cells, std::back_inserter(missing), [&](Cell c) { return !owned.contains(c); });
  normalize(missing);
  if (missing.size() <= maxSize)
    sets.add(missing);
  return effort.allows(sets);
}

std::optional<Lists<Cell>> SetCollector::list(const Goal &goal) && {
  if (holds(goal, owned))
    return alreadyMet().sets;
  for (const GoalTerm &term : goal)
    if (!withKind(term,
                  [&](const auto &kind, const auto &data) { return kind.listSets(data, *this); }))
      return std::nullopt;
  if (goal.size() == 1 && factsOf(goal[0]).listsOnlyMinimal)
    return std::move(sets);
  return minimalSets(sets, effort.workLeft);
}

std::optional<CellSet> cellsOfMinimalSets(const Goal &goal, const CellSet &owned, size_t maxSize) {
  const auto sets = minimalWinningSets(goal, owned, {maxSize, limits::expandedSets, pruningWork});
  return sets ? std::optional(CellSet(owned.boardSize(), sets->flat())) : std::nullopt;
}

} // namespace gamec
