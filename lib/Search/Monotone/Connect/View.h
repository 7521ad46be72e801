// A game of connection as one player sees it.
#pragma once

#include "Analysis/Bits.h"
#include "Support/LLVM.h"

#include <optional>

namespace gamec::searching {

/// Its player wants a group that touches all regions.
template <size_t Words>
struct ConnectionGraph {
  using Set = Bits<Words>;

  std::array<Set, Set::capacity> neighbors{};
  SmallVector<Set, 3> regions;

  /// Between two regions, a group may as well run through either.
  bool hasTwoSides() const { return regions.size() == 2; }

  Set neighborsOf(const Set &cells) const {
    Set near;
    cells.forEach([&](unsigned cell) { near |= neighbors[cell]; });
    return near;
  }
  /// Moves what is joined to `touched` out of `stones`, and returns all that is then touched.
  Set spread(Set touched, Set &stones) const {
    for (Set added; (added = touched & stones).any(); touched |= neighborsOf(added))
      stones -= added;
    return touched;
  }
};

/// In his graph on the free cells, his stones join all that they touch.
template <size_t Words>
struct View {
  using Set = Bits<Words>;

  /// A region or a group. With two sides, the groups on a region are a part of it.
  struct Anchor {
    Set stones, liberties;
    /// It has a bit for each region that the anchor touches.
    unsigned regions;
  };

  bool isConnected = false;
  Set free;
  unsigned numRegions = 0;
  /// The regions come first. Groups that join nothing are left out.
  SmallVector<Anchor, 16> anchors;
  /// For each free cell, itself and all that is joined to it.
  std::array<Set, Set::capacity> around;
  /// For each region, the free cells that are joined to it.
  std::array<Set, 3> besideRegion;

  void update(const ConnectionGraph<Words> &graph, Set stones, const Set &freeCells) {
    free = freeCells;
    numRegions = graph.regions.size();
    findAnchors(graph, stones);
    free.forEach([&](unsigned c) { around[c] = (graph.neighbors[c] & free) | Set::of(c); });
    besideRegion = {};
    for (const Anchor &anchor : anchors) {
      if (graph.hasTwoSides() || anchor.stones.any())
        anchor.liberties.forEach([&](unsigned cell) { around[cell] |= anchor.liberties; });
      for (unsigned region = 0; region < numRegions; ++region)
        besideRegion[region] |= anchor.regions >> region & 1 ? anchor.liberties : Set();
    }
  }

  /// Narrows `own` and `theirs` to the cells where a stone of this player's, or of the other's,
  /// lets every group do without `cell`. Returns whether every group can already.
  bool findKillers(unsigned cell, Set &own, Set &theirs) const {
    const Set near = around[cell] - Set::of(cell);
    own = theirs = free - Set::of(cell);
    bool isDead = true;
    unsigned numTouched = 0;
    for (unsigned region = 0; region < numRegions; ++region) {
      if (!besideRegion[region].contains(cell))
        continue;
      ++numTouched;
      (near - besideRegion[region]).forEach([&](unsigned inner) {
        isDead = false;
        own &= around[inner] & besideRegion[region];
        theirs &= Set::of(inner);
      });
    }
    if (numTouched == numRegions) {
      own = theirs = Set();
      return false;
    }
    for (Set rest = near; rest.any() && (isDead || (own | theirs).any());) {
      const unsigned neighbor = rest.first();
      rest.erase(neighbor);
      if (const Set apart = near - around[neighbor]; apart.any()) {
        isDead = false;
        own &= around[neighbor];
        theirs &= Set::of(neighbor) | (apart.count() == 1 ? apart : Set());
      }
    }
    return isDead;
  }

private:
  void findAnchors(const ConnectionGraph<Words> &graph, Set stones) {
    anchors.clear();
    isConnected = false;
    auto add = [&](const Set &start, Set &rest) -> Anchor & {
      const Set before = rest;
      const Set touched = graph.spread(start, rest);
      Anchor &anchor = anchors.emplace_back(Anchor{before - rest, touched & free, 0});
      for (unsigned region = 0; region < numRegions; ++region)
        anchor.regions |= graph.regions[region].meets(anchor.stones) ? 1U << region : 0;
      isConnected |= anchor.regions + 1 == 1U << numRegions;
      return anchor;
    };
    Set none;
    for (unsigned region = 0; region < numRegions; ++region)
      add(graph.regions[region], graph.hasTwoSides() ? stones : none).regions |= 1U << region;
    while (stones.any())
      if (const Anchor &group = add(Set::of(stones.first()), stones);
          group.liberties.count() < (group.regions == 0 ? 2 : 1))
        anchors.pop_back();
  }
};

} // namespace gamec::searching
