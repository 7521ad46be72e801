// Wins by threats alone: each move of the attacker's leaves a set one cell short, so the defender
// must take that cell, until two are short at once. If her reply makes a threat of her own, his
// next move must block it too.
#pragma once

#include "Analysis/BitSets.h"
#include "Search/Driver/Table.h"

#include <optional>

namespace gamec::searching {

template <size_t Words>
struct SetsByCell {
  using Set = Bits<Words>;

  SetsByCell(const Lists<Cell> &sets, size_t numCells) : through(numCells) {
    for (ArrayRef<Cell> set : sets) {
      all.push_back(bitsOf<Set>(set));
      for (Cell cell : set)
        through[indexOf(cell)].push_back(all.back());
    }
  }

  static Set threatsIn(ArrayRef<Set> sets, const Set &own, const Set &other) {
    Set threats;
    for (const Set &set : sets)
      threats |= (set - own).count() == 1 ? set - own : Set();
    threats -= other;
    return threats;
  }
  Set threats(const Set &own, const Set &other) const { return threatsIn(all, own, other); }
  Set threatsThrough(unsigned cell, const Set &own, const Set &other) const {
    return threatsIn(through[cell], own, other);
  }

  std::vector<Set> all;
  std::vector<std::vector<Set>> through;
};

template <size_t Words>
class Forcing {
public:
  using Set = Bits<Words>;
  /// The attacker's moves, up to the one that makes two threats.
  using Line = SmallVector<uint16_t, 16>;

  /// The attacker is to move, and cannot win at once.
  struct Position {
    Set own, other;
    /// The defender would win with any of these.
    Set dangers;
    unsigned movesLeft;
  };

  Forcing(const SetsByCell<Words> &attacker, const SetsByCell<Words> &defender)
      : attacker(attacker), defender(defender), visited(numVisited) {}

  /// Returns whether `line` wins.
  bool follows(Position position, ArrayRef<uint16_t> line) {
    for (unsigned move : line) {
      steps += Words;
      if (position.movesLeft < 2 || (position.own | position.other).contains(move) ||
          !position.dangers.isWithin(Set::of(move)))
        return false;
      const Set threats =
          attacker.threatsThrough(move, position.own | Set::of(move), position.other);
      if (threats.count() != 1)
        return threats.any();
      position = after(position, move, threats.first());
    }
    return false;
  }

  /// It may miss a win: it tries a fixed number of positions.
  std::optional<Line> findWin(const Position &position) {
    const size_t end = addPairs(attacker.all, position, 0);
    steps += attacker.all.size() * Words / 8;
    line.clear();
    positionsLeft = tuning::mostForcingPositions;
    ++visit;
    if (!extend(position, 0, end, 0))
      return std::nullopt;
    assert(follows(position, line));
    return line;
  }

  /// The caller may reset this count of the work done.
  uint64_t steps = 0;

private:
  static constexpr size_t numVisited = 1U << 12;

  Position after(Position position, unsigned move, unsigned reply) const {
    position.own.insert(move);
    position.other.insert(reply);
    position.dangers = defender.threatsThrough(reply, position.other, position.own);
    --position.movesLeft;
    return position;
  }

  /// Writes from `end` on, and returns the new end. Without branches, which would be mispredicted.
  size_t addPairs(ArrayRef<Set> sets, const Position &position, size_t end) {
    if (pairs.size() <= 2 * end + sets.size())
      pairs.resize(2 * (2 * end + sets.size() + 1));
    for (const Set &set : sets) {
      pairs[end] = set - position.own;
      end += static_cast<size_t>(!set.meets(position.other)) & (pairs[end].count() == 2 ? 1 : 0);
    }
    return end;
  }

  /// Finds a cell that is in two different ones of `current`.
  static std::optional<unsigned> findFork(ArrayRef<Set> current, const Set &allowed) {
    Set seen;
    for (const Set &pair : current) {
      if (const Set shared = pair & seen & allowed;
          shared.any() && std::find(current.begin(), &pair, pair) == &pair)
        return shared.first();
      seen |= pair;
    }
    return std::nullopt;
  }

  /// `pairs` from `first` to `end` are what the sets that lack two cells lack.
  bool extend(const Position &position, size_t first, size_t end, uint64_t hash) {
    if (position.movesLeft < 2 || position.dangers.count() > 1)
      return false;
    const Set allowed = position.dangers.any() ? position.dangers : Set::all();
    if (const auto fork = findFork({&pairs[first], &pairs[end]}, allowed)) {
      line.push_back(*fork);
      return true;
    }
    if (--positionsLeft < 0)
      return false;
    for (size_t index = first; index < end; ++index) {
      const unsigned low = pairs[index].first();
      const unsigned high = (pairs[index] - Set::of(low)).first();
      for (const auto &[move, reply] : {std::pair(low, high), {high, low}})
        if (allowed.contains(move) && tryThreat(position, move, reply, first, end, hash))
          return true;
    }
    return false;
  }

  bool tryThreat(const Position &position, unsigned move, unsigned reply, size_t first, size_t end,
                 uint64_t hash) {
    // Most positions are reached by several orders of the same threats.
    hash += scramble(move << 16 | reply);
    if (std::exchange(visited[hash % numVisited], hash + visit) == hash + visit)
      return false;
    steps += (24 + end - first) * Words / 6;
    const Position next = after(position, move, reply);
    size_t last = addPairs(attacker.through[move], next, end);
    const Set taken = Set::of(move) | Set::of(reply);
    for (size_t index = first; index < end; ++index) {
      pairs[last] = pairs[index];
      last += pairs[index].meets(taken) ? 0 : 1;
    }
    line.push_back(move);
    if (extend(next, end, last, hash))
      return true;
    line.pop_back();
    return false;
  }

  const SetsByCell<Words> &attacker;
  const SetsByCell<Words> &defender;
  /// It is used as a stack, and has room at its end.
  std::vector<Set> pairs;
  Line line;
  int positionsLeft = 0;
  /// Hashes of the positions of this visit. A collision can only hide a win.
  std::vector<uint64_t> visited;
  uint64_t visit = 0;
};

} // namespace gamec::searching
