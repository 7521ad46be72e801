// Wins by threats alone: each move of the attacker's leaves a set one cell short, so the defender
// must take that cell, until two are short at once. If her reply makes a threat of her own, his
// next move must block it too.
#pragma once

#include "Analysis/BitSets.h"
#include "Search/Table.h"

namespace gamec::searching {

/// One player's winning sets.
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

  /// The cells that complete one of `sets`.
  static Set threatsIn(ArrayRef<Set> sets, const Set &own, const Set &other) {
    Set threats;
    for (const Set &set : sets)
      if (!set.meets(other) && (set - own).count() == 1)
        threats |= set - own;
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

  /// With the attacker to move, who cannot win at once.
  struct Position {
    Set own, other;
    /// The cells with which the defender would win.
    Set dangers;
    unsigned movesLeft;
  };

  Forcing(const SetsByCell<Words> &attacker, const SetsByCell<Words> &defender)
      : attacker(attacker), defender(defender), visited(1U << 12) {}

  /// Whether `line` wins.
  bool follows(Position position, ArrayRef<uint16_t> line) {
    for (unsigned move : line) {
      steps += 3 * Words;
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
    pairs.clear();
    addPairs(attacker.all, position);
    steps += attacker.all.size() * Words / 4;
    line.clear();
    positionsLeft = mostPositions;
    ++visit;
    if (!extend(position, 0, 0))
      return std::nullopt;
    assert(follows(position, line));
    return line;
  }

  /// The work done, which the caller may reset.
  uint64_t steps = 0;

private:
  static constexpr int mostPositions = 3000;

  Position after(Position position, unsigned move, unsigned reply) const {
    position.own.insert(move);
    position.other.insert(reply);
    position.dangers = defender.threatsThrough(reply, position.other, position.own);
    --position.movesLeft;
    return position;
  }

  void addPairs(ArrayRef<Set> sets, const Position &position) {
    for (const Set &set : sets)
      if (!set.meets(position.other) && (set - position.own).count() == 2)
        pairs.push_back(set - position.own);
  }

  /// The cell that is in two different pairs from `first` on.
  std::optional<unsigned> findFork(size_t first, const Set &allowed) const {
    Set seen;
    for (size_t index = first; index < pairs.size(); ++index) {
      if (const Set shared = pairs[index] & seen & allowed;
          shared.any() && std::find(&pairs[first], &pairs[index], pairs[index]) == &pairs[index])
        return shared.first();
      seen |= pairs[index];
    }
    return std::nullopt;
  }

  /// `pairs` from `first` on are what the sets that lack two cells lack.
  bool extend(const Position &position, size_t first, uint64_t hash) {
    if (position.movesLeft < 2 || position.dangers.count() > 1)
      return false;
    const Set allowed = position.dangers.any() ? position.dangers : Set::all();
    if (const std::optional<unsigned> fork = findFork(first, allowed)) {
      line.push_back(*fork);
      return true;
    }
    if (std::exchange(visited[hash % visited.size()], hash + visit) == hash + visit ||
        --positionsLeft < 0)
      return false;
    for (size_t index = first, end = pairs.size(); index < end; ++index) {
      const unsigned low = pairs[index].first();
      const unsigned high = (pairs[index] - Set::of(low)).first();
      for (const auto &[move, reply] : {std::pair(low, high), {high, low}})
        if (allowed.contains(move) && tryThreat(position, move, reply, first, hash))
          return true;
    }
    return false;
  }

  bool tryThreat(const Position &position, unsigned move, unsigned reply, size_t first,
                 uint64_t hash) {
    const size_t end = pairs.size();
    steps += (16 + end - first) * Words / 3;
    const Position next = after(position, move, reply);
    addPairs(attacker.through[move], next);
    for (size_t index = first; index < end; ++index)
      if (const Set pair = pairs[index]; !pair.contains(move) && !pair.contains(reply))
        pairs.push_back(pair);
    line.push_back(move);
    if (extend(next, end, hash + scramble(move << 16 | reply)))
      return true;
    line.pop_back();
    pairs.resize(end);
    return false;
  }

  const SetsByCell<Words> &attacker;
  const SetsByCell<Words> &defender;
  std::vector<Set> pairs;
  Line line;
  int positionsLeft = 0;
  /// Hashes of the positions of this visit. A collision can only hide a win.
  std::vector<uint64_t> visited;
  uint64_t visit = 0;
};

} // namespace gamec::searching
