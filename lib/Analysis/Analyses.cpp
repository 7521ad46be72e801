#include "Analysis/Analyses.h"

#include "Game/Goals/Kind.h"

namespace gamec {

template <typename Entry>
static const Entry &remember(std::deque<Entry> &entries, Entry entry) {
  // Passes only shrink a game, so older results are never asked for again.
  constexpr size_t mostEntries = 6;
  if (entries.size() == mostEntries)
    entries.pop_back();
  return entries.emplace_front(std::move(entry));
}

static bool covers(const ExpansionLimits &large, const ExpansionLimits &small) {
  return large.maxSets >= small.maxSets && large.work >= small.work;
}

std::shared_ptr<const Lists<Cell>> Analyses::minimalSets(const PositionalGame &game, Player player,
                                                         const ExpansionLimits &limits) {
  const Goal &goal = game.goalOf(player);
  const CellSet owned = game.stonesOf(player);
  for (const Listing &known : listings) {
    if (known.limits.maxSize == limits.maxSize && (known.sets || covers(known.limits, limits)) &&
        known.owned == owned && areSame(known.goal, goal)) {
      return covers(limits, known.limits) ? known.sets : nullptr;
    }
  }
  ListingEffort effort{limits.maxSets, limits.work};
  Listing listing{goal, owned, limits, nullptr};
  if (std::optional<Lists<Cell>> sets = SetCollector(owned, limits.maxSize, effort).list(goal)) {
    listing.limits = {limits.maxSize, effort.setsNeeded, limits.work - effort.workLeft};
    listing.sets = std::make_shared<const Lists<Cell>>(std::move(*sets));
  }
  return remember(listings, std::move(listing)).sets;
}

CellSet Analyses::usefulCells(const GoalTerm &term, const CellSet &owned, size_t maxSize) {
  for (const UsefulCells &known : useful) {
    if (known.maxSize == maxSize && known.owned == owned && areSame(known.term, term)) {
      return known.cells;
    }
  }
  return remember(useful, {term, owned, maxSize, gamec::usefulCells(term, owned, maxSize)}).cells;
}

} // namespace gamec
