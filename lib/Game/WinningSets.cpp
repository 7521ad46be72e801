#include "Game/WinningSets.h"

#include "Game/Goals/SetCollector.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"

#include <numeric>

namespace gamec {
namespace {

/// Sorted sets in a prefix tree, to ask whether one of them lies inside a given set.
class SubsetIndex {
public:
  void insert(ArrayRef<Cell> set) {
    uint32_t node = 0;
    for (Cell cell : set) {
      node = children.try_emplace({node, indexOf(cell)}, endsASet.size()).first->second;
      if (node == endsASet.size())
        endsASet.push_back(false);
    }
    endsASet[node] = true;
  }

  bool hasSubsetOf(ArrayRef<Cell> set, uint64_t &spent, uint64_t work) {
    for (pending.assign(1, {0, set}); !pending.empty() && spent <= work;) {
      auto [node, rest] = pending.pop_back_val();
      if (endsASet[node])
        return true;
      for (spent += 2 * rest.size(); !rest.empty(); rest = rest.drop_front())
        if (const uint32_t child = children.lookup({node, indexOf(rest.front())}))
          pending.emplace_back(child, rest.drop_front());
    }
    return false;
  }

private:
  llvm::DenseMap<std::pair<uint32_t, uint32_t>, uint32_t> children;
  std::vector<bool> endsASet{false};
  SmallVector<std::pair<uint32_t, ArrayRef<Cell>>> pending;
};

} // namespace

std::optional<Lists<Cell>> minimalSets(const Lists<Cell> &sets, uint64_t &work) {
  std::vector<uint32_t> bySize(sets.size());
  std::iota(bySize.begin(), bySize.end(), 0);
  llvm::stable_sort(bySize,
                    [&](uint32_t a, uint32_t b) { return sets[a].size() < sets[b].size(); });

  std::vector<bool> isMinimal(sets.size());
  SubsetIndex smaller;
  uint64_t spent = 0;
  for (ArrayRef<uint32_t> rest = bySize; !rest.empty();) {
    const size_t size = sets[rest.front()].size();
    const auto group = rest.take_while([&](uint32_t index) { return sets[index].size() == size; });
    rest = rest.drop_front(group.size());
    llvm::DenseSet<ArrayRef<Cell>> seen(group.size());
    for (uint32_t index : group)
      isMinimal[index] =
          !smaller.hasSubsetOf(sets[index], spent, work) && seen.insert(sets[index]).second;
    if (spent > work)
      return std::nullopt;
    for (uint32_t index : group)
      if (isMinimal[index] && !rest.empty())
        smaller.insert(sets[index]);
  }
  work -= spent;

  Lists<Cell> result;
  for (size_t index = 0; index < sets.size(); ++index)
    if (isMinimal[index])
      result.add(sets[index]);
  return result;
}

std::optional<Lists<Cell>> minimalWinningSets(const Goal &goal, const CellSet &owned,
                                              const ExpansionLimits &limits) {
  ListingEffort effort{limits.maxSets, limits.work};
  return SetCollector(owned, limits.maxSize, effort).list(goal);
}

} // namespace gamec
