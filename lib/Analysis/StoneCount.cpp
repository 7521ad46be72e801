// To meet some of several parts takes the stones of the cheapest so many. One stone serves at most
// as many parts as mention one cell.
#include "Analysis/StoneCount.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/Support/MathExtras.h"

#include <numeric>

namespace gamec {
namespace {

struct StoneCount {
  size_t least = 0;
  /// The stones are among these cells, each of which is listed once.
  std::vector<Cell> cells = {};
};

/// Counts for `count` of the parts. `never` is more stones than there are cells.
StoneCount countForSome(size_t count, ArrayRef<StoneCount> parts, size_t never) {
  if (count == 0 || count > parts.size())
    return {count == 0 ? 0 : never};
  StoneCount result;
  std::vector<size_t> costs;
  llvm::DenseMap<uint32_t, size_t> mentions;
  size_t mostMentions = 1;
  for (const StoneCount &part : parts) {
    costs.push_back(part.least);
    for (Cell cell : part.cells) {
      mostMentions = std::max(mostMentions, ++mentions[indexOf(cell)]);
      if (mentions[indexOf(cell)] == 1)
        result.cells.push_back(cell);
    }
  }
  llvm::sort(costs);
  const size_t total = std::accumulate(costs.begin(), costs.begin() + count, size_t{0});
  result.least = std::max<size_t>(costs[count - 1], llvm::divideCeil(total, mostMentions));
  result.least = std::min(result.least, never);
  return result;
}

/// To block `count` of n parts is to block n - count + 1 of them one by one.
StoneCount countFor(const Goal &goal, bool blocks, size_t never) {
  auto some = [&](size_t count, ArrayRef<StoneCount> parts) {
    return countForSome(blocks ? parts.size() - count + 1 : count, parts, never);
  };
  std::vector<StoneCount> ways;
  for (const GoalTerm &term : goal) {
    if (const auto *list = std::get_if<SetsGoal>(&term)) {
      for (ArrayRef<Cell> set : list->sets)
        ways.push_back({!blocks ? set.size() : set.empty() ? never : 1, set.vec()});
    } else if (const auto *counted = std::get_if<AtLeastGoal>(&term)) {
      std::vector<StoneCount> parts;
      for (const Goal &part : counted->parts)
        parts.push_back(countFor(part, blocks, never));
      ways.push_back(some(counted->count, parts));
    } else if (const auto *blocking = std::get_if<BlockingGoal>(&term)) {
      ways.push_back(countFor(blocking->blocked, !blocks, never));
    } else {
      ways.emplace_back();
    }
  }
  return some(1, ways);
}

} // namespace

size_t leastStonesFor(const Goal &goal, size_t numCells) {
  return countFor(goal, false, numCells + 1).least;
}

} // namespace gamec
