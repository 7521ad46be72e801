// A group is grown from a cell of its first region. Each further region is either left out, or
// joined by a path of which only the first cell is next to the group and no edge skips ahead. Any
// group that meets the goal holds one that is grown so, along its own shortest paths.
#include "Game/MinimalGroups.h"

#include "Game/Network.h"
#include "Game/WinningSets.h"

#include "llvm/Support/MathExtras.h"

#include <numeric>

namespace gamec {
namespace {

/// For each region, the fewest cells on a path from it to each cell.
using RegionDistances = std::vector<IdVector<Cell, uint32_t>>;

uint64_t costOfDistances(const GroupGoal &goal) {
  return goal.regions.size() * (4 * goal.edges.numCells() + goal.edges.numEdges());
}

RegionDistances distancesOfRegions(const GroupGoal &goal) {
  RegionDistances distances;
  for (ArrayRef<Cell> region : goal.regions)
    distances.push_back(distancesFrom(goal.edges, region, {}));
  return distances;
}

/// The cells of a group are each near enough to `count` regions. And it has a cell from which
/// paths that share nothing else lead to any three of them.
CellSet cellsNearEnough(const GroupGoal &goal, const RegionDistances &distances, size_t maxSize) {
  const size_t numLegs = std::min<size_t>(goal.count, 3);
  CellSet near(goal.edges.numCells());
  bool hasCentre = false;
  std::vector<uint64_t> legs;
  for (Cell cell : goal.edges.cells()) {
    legs.clear();
    for (const auto &distance : distances)
      legs.push_back(distance[cell] - 1);
    llvm::sort(legs);
    if (legs[goal.count - 1] < maxSize)
      near.insert(cell);
    hasCentre |= std::accumulate(legs.begin(), legs.begin() + numLegs, uint64_t{1}) <= maxSize;
  }
  return hasCentre ? near : CellSet(near.boardSize());
}

class GroupGrower {
public:
  GroupGrower(const GroupGoal &goal, size_t maxSize, uint64_t &work,
              function_ref<bool(ArrayRef<Cell>)> visit)
      : goal(goal), maxSize(maxSize), work(work), visit(visit), toGo(distancesOfRegions(goal)),
        regionsOf(goal.edges.numCells()), placeOf(regionsOf.size()), bans(regionsOf.size(), 1),
        touches(regionsOf.size()), numInRegion(goal.regions.size()) {
    for (Cell cell : cellsNearEnough(goal, toGo, maxSize).list())
      bans[cell] = 0;
    for (uint32_t region = 0; region < goal.regions.size(); ++region)
      for (Cell cell : goal.regions[region])
        regionsOf[cell].push_back(region);
    for (const auto &[from, to] : goal.edges.edges()) {
      const auto isNew = [&, cell = from](uint32_t region) { return toGo[region][cell] != 1; };
      mostNewRegions = std::max<size_t>(mostNewRegions, llvm::count_if(regionsOf[to], isNew));
    }
  }

  /// Decides about the regions from `region` on, of which `spare` more may be left out.
  bool join(size_t region, size_t spare) {
    if (numTouched >= goal.count)
      return spend(16 * group.size()) && (!isMinimal() || visit(group));
    if (!group.empty() && (maxSize - group.size()) * mostNewRegions < goal.count - numTouched)
      return true;
    const size_t first = region;
    bool sawAll = true;
    for (; sawAll && region < goal.regions.size(); ++region) {
      if (numInRegion[region] != 0)
        continue;
      sawAll = spend(goal.regions[region].size()) &&
               (group.empty() ? startIn(region, spare) : leadTo(region, spare));
      ban(goal.regions[region], 1);
      if (spare-- == 0) {
        ++region;
        break;
      }
    }
    while (region-- > first)
      if (numInRegion[region] == 0)
        ban(goal.regions[region], -1);
    return sawAll;
  }

private:
  bool spend(uint64_t steps) { return spendFrom(work, steps); }

  void ban(ArrayRef<Cell> cells, int change) {
    for (Cell cell : cells)
      bans[cell] += change;
  }

  bool fits(Cell cell, size_t region) const {
    return placeOf[cell] == 0 && bans[cell] == 0 && group.size() + toGo[region][cell] <= maxSize;
  }

  /// A group starts from its first cell in the region.
  bool startIn(size_t region, size_t spare) {
    const ArrayRef<Cell> cells = goal.regions[region];
    bool sawAll = true;
    for (Cell cell : cells) {
      sawAll = sawAll && (!fits(cell, region) || growWith(cell, region, spare));
      ban(cell, 1);
    }
    ban(cells, -1);
    return sawAll;
  }

  bool leadTo(size_t region, size_t spare) {
    SmallVector<Cell, 32> around;
    for (Cell member : group) {
      if (!spend(2 * goal.edges[member].size()))
        return false;
      llvm::copy_if(goal.edges[member], std::back_inserter(around),
                    [&](Cell cell) { return fits(cell, region); });
    }
    normalize(around);
    return llvm::all_of(around, [&](Cell cell) { return growWith(cell, region, spare); });
  }

  bool growWith(Cell cell, size_t region, size_t spare) {
    constexpr size_t deepestRecursion = 2000;
    const ArrayRef<Cell> neighbours = goal.edges[cell];
    if (!spend(8 + 2 * (neighbours.size() + regionsOf[cell].size())) ||
        group.size() == deepestRecursion)
      return false;
    group.push_back(cell);
    placeOf[cell] = group.size();
    count(cell, 1);
    const bool sawAll =
        numInRegion[region] != 0 || numTouched >= goal.count
            ? join(region + 1, spare)
            : llvm::all_of(neighbours, [&](Cell next) {
                return touches[next] != 1 || !fits(next, region) || growWith(next, region, spare);
              });
    count(cell, -1);
    placeOf[cell] = 0;
    group.pop_back();
    return sawAll;
  }

  void count(Cell cell, int change) {
    for (Cell next : goal.edges[cell])
      touches[next] += change;
    for (uint32_t region : regionsOf[cell]) {
      numTouched -= numInRegion[region] != 0 ? 1 : 0;
      numInRegion[region] += change;
      numTouched += numInRegion[region] != 0 ? 1 : 0;
    }
  }

  /// True also for a group too large for a mask.
  bool isMinimal() {
    if (group.size() > 64)
      return true;
    SmallVector<uint64_t, 32> adjacent(group.size());
    SmallVector<uint64_t, 32> inRegion(goal.regions.size());
    for (size_t place = 0; place < group.size(); ++place) {
      spend(goal.edges[group[place]].size() + group.size() + inRegion.size());
      for (Cell next : goal.edges[group[place]])
        if (placeOf[next] != 0)
          adjacent[place] |= uint64_t{1} << (placeOf[next] - 1);
      for (uint32_t region : regionsOf[group[place]])
        inRegion[region] |= uint64_t{1} << place;
    }
    // A smaller group grows to one that lacks a single cell, and is still connected.
    for (size_t place = 0; place < group.size(); ++place) {
      const uint64_t rest = llvm::maskTrailingOnes<uint64_t>(group.size()) ^ uint64_t { 1 }
                                                                                 << place;
      if (llvm::count_if(inRegion, [&](uint64_t cells) { return (cells & rest) != 0; }) >=
              goal.count &&
          isConnected(rest, adjacent))
        return false;
    }
    return true;
  }

  static bool isConnected(uint64_t cells, ArrayRef<uint64_t> adjacent) {
    for (uint64_t pending = cells & -cells; pending != 0;) {
      const int place = __builtin_ctzll(pending);
      cells &= ~(uint64_t{1} << place);
      pending = (pending | adjacent[place]) & cells;
    }
    return cells == 0;
  }

  const GroupGoal &goal;
  const size_t maxSize;
  uint64_t &work;
  function_ref<bool(ArrayRef<Cell>)> visit;
  const RegionDistances toGo;
  IdVector<Cell, SmallVector<uint32_t, 2>> regionsOf;
  /// The most regions that a cell touches and one of its neighbours does not.
  size_t mostNewRegions = 0;

  std::vector<Cell> group;
  /// In `group`, from 1.
  IdVector<Cell, uint32_t> placeOf;
  IdVector<Cell, int> bans;
  /// How many cells of the group are next to a cell.
  IdVector<Cell, int> touches;
  std::vector<int> numInRegion;
  size_t numTouched = 0;
};

} // namespace

bool forEachMinimalGroup(const GroupGoal &goal, size_t maxSize, uint64_t &work,
                         function_ref<bool(ArrayRef<Cell>)> visit) {
  if (work < 2 * costOfDistances(goal))
    return false;
  work -= 2 * costOfDistances(goal);
  return GroupGrower(goal, std::min(maxSize, goal.edges.numCells()), work, visit)
      .join(0, goal.regions.size() - goal.count);
}

CellSet cellsOnMinimalGroups(const GroupGoal &goal, size_t maxSize, uint64_t work) {
  if (work < 2 * costOfDistances(goal))
    return CellSet::all(goal.edges.numCells());
  CellSet near = cellsNearEnough(goal, distancesOfRegions(goal), maxSize);
  CellSet seen(near.boardSize());
  size_t numUnseen = near.count();
  auto see = [&](ArrayRef<Cell> group) {
    for (Cell cell : group) {
      numUnseen -= seen.contains(cell) ? 0 : 1;
      seen.insert(cell);
    }
    return numUnseen != 0;
  };
  return forEachMinimalGroup(goal, maxSize, work, see) ? seen : near;
}

} // namespace gamec
