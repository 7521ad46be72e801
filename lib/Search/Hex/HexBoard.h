// A Hex position as each player sees it, and the cells that can be filled or ignored in a game that
// is played to the end (Hayward and van Rijswijck). None of this holds for a bounded depth.
//
// A cell is dead if its neighbours in one player's graph are all joined to each other: no path of
// his needs it, and since exactly one player connects, its colour never matters.
// A stone kills a cell if it makes it dead. Two cells that kill each other for a player are
// captured: he answers one with the other, so he may as well have both.
// A move is vulnerable if the opponent can kill it; whoever wins has a winning move that is not.
// A move is dominated by one of the same player's that kills it.
#pragma once

#include "Analysis/Bits.h"
#include "Game/Game.h"

namespace gamec::searching {

template <size_t Words>
struct HexBoard {
  using Set = Bits<Words>;
  /// Indexed by Player.
  using Stones = std::array<Set, 2>;

  /// The two numbers after the cells stand for a player's borders.
  unsigned numCells = 0;
  Set cells;
  std::array<Set, Set::capacity> neighbors;
  std::array<std::array<Set, 2>, 2> borders;
};

/// One player's graph on the free cells, in which his stones join all that they touch.
template <size_t Words>
struct HexView {
  using Set = Bits<Words>;

  bool isConnected = false;
  Set free;
  /// The free cells around each group of stones. The first two groups are the borders.
  SmallVector<Set, 16> groups;
  /// For each free cell and border: itself and all that is joined to it.
  std::array<Set, Set::capacity> around;

  void update(const HexBoard<Words> &board, const typename HexBoard<Words>::Stones &stones,
              size_t player) {
    free = board.cells - stones[0] - stones[1];
    Set ungrouped = stones[player];
    groups.clear();
    auto grow = [&](Set touched) {
      while (touched.meets(ungrouped)) {
        const Set added = touched & ungrouped;
        ungrouped -= added;
        added.forEach([&](unsigned cell) { touched |= board.neighbors[cell]; });
      }
      groups.push_back(touched & free);
    };
    grow(board.borders[player][0]);
    isConnected = (stones[player] - ungrouped).meets(board.borders[player][1]);
    grow(board.borders[player][1]);
    while (ungrouped.any())
      grow(Set::of(ungrouped.first()));

    free.forEach([&](unsigned c) { around[c] = (board.neighbors[c] & free) | Set::of(c); });
    for (size_t group = 0; group < groups.size(); ++group) {
      Set joined = groups[group];
      if (group < 2) {
        joined.insert(board.numCells + group);
        around[board.numCells + group] = joined;
      }
      groups[group].forEach([&](unsigned cell) { around[cell] |= joined; });
    }
  }

  /// Narrows `own` and `theirs` to the cells where a stone of this player's, or of the other's,
  /// lets every path bypass `cell`. Returns whether every path can already.
  bool findKillers(unsigned cell, Set &own, Set &theirs) const {
    const Set near = around[cell] - Set::of(cell);
    own = theirs = free - Set::of(cell);
    bool isDead = true;
    near.forEach([&](unsigned neighbor) {
      const Set apart = near - around[neighbor];
      if (!apart.any())
        return;
      isDead = false;
      own &= around[neighbor];
      theirs &= Set::of(neighbor) | (apart.count() == 1 ? apart : Set());
    });
    return isDead;
  }
};

/// Fills dead and captured cells until none is left.
template <size_t Words>
struct HexFill {
  using Set = Bits<Words>;

  std::array<HexView<Words>, 2> views;
  std::array<Set, 2> captured;
  /// For each player and free cell, where a stone of his kills it.
  std::array<std::array<Set, Set::capacity>, 2> killers;

  void run(const HexBoard<Words> &board, typename HexBoard<Words>::Stones &stones) {
    captured = {};
    for (bool changed = true; changed;) {
      views[0].update(board, stones, 0);
      views[1].update(board, stones, 1);
      if (views[0].isConnected || views[1].isConnected)
        return;
      // A cell that is dead, or would be, stays so when more stones are placed.
      Set free = views[0].free;
      views[0].free.forEach([&](unsigned cell) {
        killers[0][cell] = killers[1][cell] = Set();
        for (size_t player = 0; player < 2 && free.contains(cell); ++player) {
          Set own, theirs;
          if (views[player].findKillers(cell, own, theirs)) {
            stones[1 - player].insert(cell);
            free.erase(cell);
          }
          killers[player][cell] |= own;
          killers[1 - player][cell] |= theirs;
        }
      });
      for (size_t player = 0; player < 2; ++player) {
        Set(free).forEach([&](unsigned cell) {
          killers[player][cell].forEach([&](unsigned other) {
            const Set pair = Set::of(cell) | Set::of(other);
            if (pair.isWithin(free) && killers[player][other].contains(cell)) {
              free -= pair;
              stones[player] |= pair;
              captured[player] |= pair;
            }
          });
        });
      }
      changed = !(free == views[0].free);
    }
  }
};

} // namespace gamec::searching
