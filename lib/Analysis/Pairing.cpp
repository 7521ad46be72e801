#include "Analysis/Pairing.h"

#include "Analysis/Bits.h"
#include "Analysis/Potential.h"

#include <numeric>

namespace gamec {
namespace {

/// Adds one pair after another, each within the set that has the fewest unpaired cells.
class PairingSearch {
public:
  PairingSearch(const Lists<Cell> &sets, size_t numCells, int choices, Work &work)
      : sets(sets), choices(choices), work(work), starts(numCells + 2), through(sets.flat().size()),
        isPaired(numCells), candidatesIn(sets.size()) {
    for (Cell cell : sets.flat())
      ++starts[indexOf(cell) + 2];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (uint32_t set = 0; set < sets.size(); ++set) {
      room.push_back(static_cast<int64_t>(sets[set].size()));
      for (Cell cell : sets[set])
        through[starts[indexOf(cell) + 1]++] = set;
    }
  }

  bool complete() {
    size_t numUncovered = 0;
    int64_t least = covered;
    for (int64_t cells : room) {
      numUncovered += cells < covered ? 1 : 0;
      least = std::min(least, cells);
    }
    if (numUncovered == 0)
      return true;
    Pairs pairs = least < 2 ? Pairs() : pairsIn(llvm::find(room, least) - room.begin());
    if (--choices < 0 || !work.spend(numUncovered * (2 + pairs.size() / 2)))
      return false;
    for (auto *next = pairs.begin(); next != pairs.end() && choices >= 0; ++next) {
      std::iter_swap(next, std::min_element(next, pairs.end()));
      change(*next, 1);
      if (complete()) {
        found.insert(found.end(), {next->high, next->low});
        return true;
      }
      change(*next, -1);
    }
    return false;
  }

  /// The last pair comes first.
  std::vector<Cell> found;

private:
  /// This is added to the room of a set for each pair that it holds.
  static constexpr int64_t covered = int64_t{1} << 32;

  struct Pair {
    int64_t harm;
    Cell high, low;
    bool operator<(const Pair &other) const {
      return std::tie(harm, high, low) < std::tie(other.harm, other.high, other.low);
    }
  };
  using Pairs = SmallVector<Pair, 10>;

  ArrayRef<uint32_t> setsThrough(Cell cell) const {
    return {through.data() + starts[indexOf(cell)], through.data() + starts[indexOf(cell) + 1]};
  }

  /// A pair gains by the sets that it covers, and loses by those that it only takes a cell from.
  Pairs pairsIn(size_t tightest) {
    constexpr size_t mostCandidates = 16;
    SmallVector<Cell, mostCandidates> cells;
    for (Cell cell : sets[tightest])
      if (!isPaired[indexOf(cell)] && cells.size() < mostCandidates)
        cells.push_back(cell);
    Pairs pairs;
    std::array<int64_t, mostCandidates> loss;
    for (size_t a = 0; a < cells.size(); ++a) {
      const size_t first = pairs.size();
      for (size_t b = 0; b < a; ++b)
        pairs.push_back({loss[b], cells[a], cells[b]});
      loss[a] = 0;
      for (uint32_t set : setsThrough(cells[a])) {
        if (room[set] >= covered)
          continue;
        const auto weight = static_cast<int64_t>(weightOfSet(room[set]));
        loss[a] += weight;
        for (unsigned rest = candidatesIn[set]; rest != 0; rest &= rest - 1)
          pairs[first + __builtin_ctz(rest)].harm -= 6 * weight;
        candidatesIn[set] |= 1U << a;
      }
      for (size_t b = 0; b < a; ++b)
        pairs[first + b].harm += loss[a];
    }
    std::fill(candidatesIn.begin(), candidatesIn.end(), 0);
    return pairs;
  }

  /// Adds the pair if `sign` is 1, and takes it back if it is -1.
  void change(const Pair &pair, int sign) {
    isPaired[indexOf(pair.low)] = isPaired[indexOf(pair.high)] = sign > 0;
    for (uint32_t set : setsThrough(pair.low)) {
      room[set] -= sign;
      candidatesIn[set] = 1;
    }
    for (uint32_t set : setsThrough(pair.high))
      room[set] += sign * (candidatesIn[set] * covered - 1);
    for (uint32_t set : setsThrough(pair.low))
      candidatesIn[set] = 0;
  }

  const Lists<Cell> &sets;
  int choices;
  Work &work;
  /// The sets through each cell, one cell after another.
  SmallVector<uint32_t, 130> starts;
  SmallVector<uint32_t, 512> through;
  /// For each set, its unpaired cells.
  SmallVector<int64_t, 128> room;
  SmallVector<bool, 128> isPaired;
  /// For each set, a mask of the cells in hand that it holds. Zero between calls.
  SmallVector<uint16_t, 128> candidatesIn;
};

/// Each set takes a share of some pair's two cells, and the most sets that a pair within it covers
/// bound that share from below.
bool hasTooFewCells(const Lists<Cell> &sets, size_t numCells) {
  using Members = Bits<2>;
  if (sets.size() > Members::capacity || sets.flat().size() > 5 * sets.size())
    return false;
  SmallVector<Members, 64> through(numCells);
  size_t numUsed = 0;
  for (unsigned set = 0; set < sets.size(); ++set) {
    for (Cell cell : sets[set]) {
      numUsed += through[indexOf(cell)].any() ? 0 : 1;
      through[indexOf(cell)].insert(set);
    }
  }
  constexpr unsigned wholeCell = 1U << 12;
  size_t needed = 0;
  for (ArrayRef<Cell> set : sets) {
    unsigned most = 1;
    for (size_t a = 1; a < set.size(); ++a)
      for (size_t b = 0; b < a; ++b)
        most = std::max(most, (through[indexOf(set[a])] & through[indexOf(set[b])]).count());
    needed += 2 * wholeCell / most;
  }
  return needed > numUsed * wholeCell;
}

} // namespace

std::optional<std::vector<Cell>> findPairing(const Lists<Cell> &sets, size_t numCells, int choices,
                                             Work &work) {
  if (hasTooFewCells(sets, numCells))
    return std::nullopt;
  PairingSearch search(sets, numCells, choices, work);
  if (!search.complete())
    return std::nullopt;
  std::reverse(search.found.begin(), search.found.end());
  return std::move(search.found);
}

} // namespace gamec
