// The cells that can be filled or ignored in a game of connection that is played to the end
// (Hayward and van Rijswijck). None of this holds for a bounded depth.
//
// A cell is dead if its neighbours in one player's graph are all joined to each other: no group of
// his needs it, and since exactly one player connects, its colour never matters.
// A stone kills a cell if it makes it dead. Two cells that kill each other for a player are
// captured: he answers one with the other, so he may as well have both.
// A move is vulnerable if the opponent can kill it; whoever wins has a winning move that is not.
// A move is dominated by one of the same player's that kills it.
#pragma once

#include "Search/Monotone/Connect/View.h"

namespace gamec::searching {

template <size_t Words>
struct ConnectBoard {
  using Set = Bits<Words>;
  /// Stones and graphs are indexed by Player.
  using Stones = std::array<Set, 2>;

  Set cells;
  std::array<ConnectionGraph<Words>, 2> graphs;
};

/// Fills dead and captured cells until none is left.
template <size_t Words>
struct FillIn {
  using Set = Bits<Words>;
  using Stones = typename ConnectBoard<Words>::Stones;

  std::array<View<Words>, 2> views;
  std::array<Set, 2> captured;
  /// For each player and free cell, where a stone of his kills it.
  std::array<std::array<Set, Set::capacity>, 2> killers;

  void run(const ConnectBoard<Words> &board, Stones &stones) {
    captured = {};
    for (Set free = board.cells - stones[0] - stones[1];;) {
      for (size_t player = 0; player < 2; ++player)
        views[player].update(board.graphs[player], stones[player], free);
      if (views[0].isConnected || views[1].isConnected)
        return;
      // A cell that is dead, or would be, stays so when more stones are placed.
      fillDead(stones, free);
      fillCaptured(0, stones, free);
      fillCaptured(1, stones, free);
      if (free == views[0].free)
        return;
    }
  }

private:
  void fillDead(Stones &stones, Set &free) {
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
  }

  void fillCaptured(size_t player, Stones &stones, Set &free) {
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
};

} // namespace gamec::searching
