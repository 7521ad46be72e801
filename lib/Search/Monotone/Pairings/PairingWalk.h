// A local search for a pairing with no opening. On large boards it is much quicker than CaDiCaL,
// but it cannot tell that there is none.
#pragma once

#include "Search/Monotone/Pairings/OpponentSets.h"

#include <deque>
#include <random>

namespace gamec::searching {

class PairingWalk {
public:
  /// Each set is in increasing order.
  PairingWalk(const Lists<Cell> &sets, size_t numCells);

  /// Whether counting leaves room for a pairing, which CaDiCaL is slow to see.
  bool hasEnoughCells(bool hasOpening) const;
  /// Makes some changes, and adds their work to `steps`.
  std::optional<Pairing> advance(uint64_t &steps);

private:
  struct Pair {
    std::array<Cell, 2> cells;
    SmallVector<uint32_t, 8> sets = {};
    uint64_t droppedAt = 0;
  };
  struct Set {
    std::vector<Pair *> pairs;
    unsigned numChosen = 0;
    /// It grows while the set is open.
    int64_t weight = 1;
  };

  /// Sums over the sets that hold `pair`, and have so many chosen pairs.
  int64_t weightOf(const Pair *pair, unsigned numChosen, uint64_t &steps) const;
  Pair *bestPairOf(const Set &set, uint64_t &steps) const;
  void choose(Pair &pair);

  std::deque<Pair> pairs;
  std::vector<Set> sets;
  IdVector<Cell, Pair *> chosenAt;
  /// These sets have no chosen pair.
  std::vector<uint32_t> open;
  uint64_t time = 2;
  std::minstd_rand random;
};

} // namespace gamec::searching
