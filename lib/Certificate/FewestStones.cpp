// A lower bound on the stones that a goal lacks, by counting. Where it passes the moves that are
// left, no set has to be listed.
#include "Certificate/Goals.h"
#include "Certificate/Routes.h"

#include <map>
#include <numeric>

namespace gamec::checking {
namespace {

/// Whatever reaches the aim has at least `stones` of `cells`.
struct Need {
  size_t stones;
  CellList cells;
};

/// How many of `gains` it takes for them to add up to `total`.
size_t fewestToReach(size_t total, std::vector<size_t> gains) {
  llvm::sort(gains, std::greater<>());
  size_t count = 0;
  for (size_t sum = 0; sum < total; sum += gains[count++])
    if (count == gains.size())
      return far;
  return count;
}

class StoneCounter {
public:
  StoneCounter(const CellSet &owned, const CellSet &free)
      : owned(owned), free(free), usable(CellSet(owned) |= free) {}

  /// Counts the stones to meet the term if `isOwn`, and otherwise to block it.
  Need needOf(const GoalTerm &term, bool isOwn) const {
    auto ofNetwork = [&](const Network &network, bool isPath) {
      return Need{isPath ? lengthOf(network) : numDisjointPaths(network), free.list()};
    };
    return match(
        term,
        [&](const SetsGoal &list) {
          return some(1, list.sets, isOwn, [&](ArrayRef<Cell> set) {
            return some(set.size(), set, isOwn, [&](Cell cell) { return needOf(cell); });
          });
        },
        [&](const PathGoal &path) { return ofNetwork(path.network, isOwn); },
        [&](const CutGoal &cut) { return ofNetwork(cut.network, !isOwn); },
        [](const ShapeGoal &) -> Need { llvm_unreachable("shapes are listed first"); },
        [&](const GroupGoal &group) {
          return Need{isOwn ? std::max(byRegions(group), byDistances(group)) : 0, free.list()};
        },
        [&](const AtLeastGoal &counted) {
          return some(counted.count, counted.parts, isOwn,
                      [&](const Goal &part) { return needOf(part, isOwn); });
        },
        [&](const BlockingGoal &blocking) { return needOf(blocking.blocked, !isOwn); });
  }

private:
  Need needOf(const Goal &goal, bool isOwn) const {
    return some(1, goal, isOwn, [&](const GoalTerm &term) { return needOf(term, isOwn); });
  }

  Need needOf(Cell cell) const {
    return free.contains(cell) ? Need{1, {cell}} : Need{owned.contains(cell) ? 0 : far, {}};
  }

  /// Counts the stones to meet `count` of the parts, or to block so many that fewer are left.
  template <typename Parts, typename NeedOfPart>
  static Need some(size_t count, const Parts &parts, bool isOwn, NeedOfPart needOfPart) {
    std::vector<Need> needs;
    for (const auto &part : parts)
      if (Need need = needOfPart(part); need.stones < far)
        needs.push_back(std::move(need));
    return combine(isOwn ? count : parts.size() + 1 - count, std::move(needs));
  }

  /// The parts' needs add up, and a stone counts once for each part that has its cell.
  static Need combine(size_t count, std::vector<Need> needs) {
    if (count == 0 || count > needs.size())
      return {count == 0 ? 0 : far, {}};
    llvm::sort(needs, [](const Need &a, const Need &b) { return a.stones < b.stones; });
    size_t total = 0;
    std::map<Cell, size_t> numParts;
    for (size_t index = 0; index < needs.size(); ++index) {
      total += index < count ? needs[index].stones : 0;
      for (Cell cell : needs[index].cells)
        ++numParts[cell];
    }
    Need all{needs[count - 1].stones, {}};
    std::vector<size_t> gains;
    for (const auto &[cell, gain] : numParts) {
      all.cells.push_back(cell);
      gains.push_back(gain);
    }
    all.stones = std::max(all.stones, fewestToReach(total, std::move(gains)));
    return all;
  }

  size_t lengthOf(const Network &network) const {
    const std::optional<CellList> route = findRoute(network, usable, free);
    return route ? route->size() : far;
  }

  /// Each takes a stone of its own to cut.
  size_t numDisjointPaths(const Network &network) const {
    CellSet passable = owned.complement();
    size_t count = 0;
    for (; const std::optional<CellList> route = findRoute(network, passable, free); ++count) {
      if (route->empty())
        return far;
      for (Cell cell : *route)
        passable.erase(cell);
    }
    return count;
  }

  /// A group grows from one cell, and each further one adds regions that a neighbour lacks.
  size_t byRegions(const GroupGoal &group) const {
    IdVector<Cell, SmallVector<size_t, 2>> regionsOf(owned.boardSize());
    for (size_t region = 0; region < group.regions.size(); ++region)
      for (Cell cell : group.regions[region])
        regionsOf[cell].push_back(region);
    size_t ofStones = 0;
    size_t extraOfFirst = 0;
    std::vector<size_t> gains;
    for (Cell cell : usable.list()) {
      size_t gain = 0;
      for (Cell neighbour : group.edges[cell])
        gain = std::max<size_t>(gain, llvm::count_if(regionsOf[cell], [&](size_t region) {
                                  return !llvm::is_contained(regionsOf[neighbour], region);
                                }));
      extraOfFirst = std::max(extraOfFirst, regionsOf[cell].size() - gain);
      if (owned.contains(cell))
        ofStones += gain;
      else
        gains.push_back(gain);
    }
    const size_t given = std::min<size_t>(group.count, ofStones + extraOfFirst);
    return fewestToReach(group.count - given, std::move(gains));
  }

  /// For any three regions that it touches, a group has paths to them that share only one cell.
  size_t byDistances(const GroupGoal &group) const {
    constexpr size_t mostRegions = 16;
    if (group.regions.size() > mostRegions)
      return 0;
    std::vector<Routes> routes;
    for (ArrayRef<Cell> region : group.regions)
      routes.emplace_back(group.edges, region, usable, free);
    const size_t numPaths = std::min<size_t>(group.count, 3);
    size_t fewest = far;
    for (Cell centre : usable.list()) {
      SmallVector<size_t> costs;
      for (const Routes &toRegion : routes)
        costs.push_back(toRegion.cost[centre]);
      llvm::sort(costs);
      const size_t sum = std::accumulate(costs.begin(), costs.begin() + numPaths, size_t{0});
      fewest = std::min(fewest, sum - (free.contains(centre) ? numPaths - 1 : 0));
    }
    return fewest;
  }

  const CellSet &owned;
  const CellSet &free;
  const CellSet usable;
};

} // namespace

size_t fewestStones(const GoalTerm &term, const CellSet &owned, const CellSet &free) {
  return StoneCounter(owned, free).needOf(term, true).stones;
}

} // namespace gamec::checking
