// Virtual connections by H-search (Anshelevich), for a game that is played to the end.
//
// A virtual connection (vc) joins two points even if the opponent moves first, using only the cells
// of its carrier. A semi-connection does so if its owner moves first, at its key.
//
// AND rule: two connections with disjoint carriers that meet at a group make a connection, and at a
// free cell a semi-connection. Those from one point to all regions do the same for the whole goal.
// OR rule: semi-connections with no cell common to all make a connection.
//
// The smallest carriers are taken first, and each pair of points keeps only a few, which is sound.
// One end is always an anchor; between free cells there are only contacts and bridges.
#pragma once

#include "Search/Driver/Tuning.h"
#include "Search/Monotone/Connect/SubsetFilter.h"
#include "Search/Monotone/Connect/View.h"

namespace gamec::searching {

template <size_t Words>
class VirtualConnections {
public:
  using Set = Bits<Words>;
  /// A point is a cell, or from `firstAnchor` on an anchor.
  using Point = uint16_t;
  static constexpr Point firstAnchor = Set::capacity;
  static constexpr Point nowhere = UINT16_MAX;
  static constexpr Point goalStart = firstAnchor, goalEnd = firstAnchor + 1;

  struct Connection {
    Set carrier;
    /// This end is an anchor, and of two the earlier.
    Point from;
    Point to;
    /// Where its parts meet. Nowhere for a contact, and for a connection that is made of
    /// semi-connections.
    Point middle;
    /// Only a semi-connection has a key.
    Point key;

    bool isSemi() const { return key != nowhere; }
  };
  /// A step leads from a free cell to another.
  struct Step {
    Set carrier;
    Point to;
  };

  /// The cells common to all semi-connections for the goal: the opponent must take one of them.
  Set mustPlay;
  /// These have narrowed `mustPlay`.
  SmallVector<Connection, 8> threats;
  std::optional<Connection> win;
  /// Each comes after its parts.
  std::vector<Connection> kept;
  uint64_t steps = 0;

  /// Stops once the goal has a connection, or with `semiSuffices` a semi-connection.
  void run(const ConnectionGraph<Words> &graph, const View<Words> &view, bool semiSuffices) {
    reset(graph, view);
    for (size_t size = 0; size < pending.size(); ++size) {
      for (size_t next = 0; next < pending[size].size(); ++next) {
        if (win || (semiSuffices && !threats.empty()))
          return;
        const Connection vc = pending[size][next];
        vc.isSemi() ? keepSemi(vc) : keepFull(vc);
      }
    }
  }

  /// Gives the cells that have a connection to the anchor.
  const Set &reachOf(unsigned anchor) const { return reach[anchor]; }
  bool isRegion(Point point) const { return point >= firstAnchor && point < firstGroup; }
  bool areConnected(Point from, Point to) { return between(from, to).vcs != 0; }
  /// A contact has an empty carrier, and a bridge two cells.
  ArrayRef<Step> stepsFrom(unsigned cell) const { return stepLists[cell]; }

private:
  /// What is known of two points. Its masks name places in a subset filter, where connections come
  /// first.
  struct Pair {
    uint32_t vcs, semis;
    /// The places that may still be filled, and those only for a semi-connection that narrows
    /// `common`.
    uint32_t fullRoom, semiRoom, spareRoom;
    /// These cells are in all semi-connections.
    Set common;

    static Pair withRoom(unsigned numFull, unsigned numSemis) {
      const uint32_t forFull = (1U << numFull) - 1;
      const uint32_t forBoth = (1U << (numFull + numSemis)) - 1;
      return {0, 0, forFull, forBoth - forFull, ~forBoth, Set::all()};
    }
  };
  struct Carriers : SubsetFilter<Words> {
    std::array<Point, filterWidth> keys;
  };

  const Carriers &carriersOf(const Pair &pair) const { return carriers[&pair - pairs.data()]; }
  Pair &between(Point from, Point to) {
    if (to >= firstAnchor && to < from)
      std::swap(from, to);
    return pairs[(from - firstAnchor) * rowSize + to];
  }

  void reset(const ConnectionGraph<Words> &graph, const View<Words> &view) {
    free = mustPlay = view.free;
    firstGroup = firstAnchor + view.numRegions;
    rowSize = firstAnchor + view.anchors.size();
    threats.clear();
    win.reset();
    kept.clear();
    steps = 0;
    for (std::vector<Connection> &vcs : pending)
      vcs.clear();
    pairs.resize(std::max(pairs.size(), view.anchors.size() * rowSize));
    carriers.resize(pairs.size());
    reach.assign(view.anchors.size(), Set());
    const Pair roomy = Pair::withRoom(tuning::anchorRoom[0], tuning::anchorRoom[1]),
               narrow = Pair::withRoom(tuning::cellRoom[0], tuning::cellRoom[1]);
    for (Point from = firstAnchor; from < rowSize; ++from) {
      const Pair toCell = isRegion(from) ? roomy : narrow;
      free.forEach([&](unsigned cell) { between(from, cell) = toCell; });
      for (Point to = from + 1; to < rowSize; ++to)
        between(from, to) = roomy;
    }
    findSteps(graph);
    for (Point from = firstAnchor; from < rowSize; ++from) {
      const auto &anchor = view.anchors[from - firstAnchor];
      anchor.liberties.forEach([&](unsigned cell) { offer(from, cell, Set(), nowhere, nowhere); });
      for (unsigned region = 0; region < view.numRegions && from >= firstGroup; ++region)
        if (anchor.regions >> region & 1)
          offer(from, firstAnchor + region, Set(), nowhere, nowhere);
    }
  }

  void findSteps(const ConnectionGraph<Words> &graph) {
    free.forEach([&](unsigned cell) {
      stepLists[cell].clear();
      const Set near = graph.neighbors[cell] & free;
      Set once, twice;
      near.forEach([&](unsigned neighbor) {
        stepLists[cell].push_back({Set(), Point(neighbor)});
        twice |= once & graph.neighbors[neighbor];
        once |= graph.neighbors[neighbor];
      });
      ((twice & free) - near - Set::of(cell)).forEach([&](unsigned far) {
        stepLists[cell].push_back({near & graph.neighbors[far], Point(far)});
      });
    });
  }

  bool wants(const Pair &pair, const Set &carrier, bool isSemi) const {
    const bool hasRoom =
        !isSemi || pair.semiRoom != 0 || (pair.spareRoom != 0 && !pair.common.isWithin(carrier));
    return hasRoom && pair.fullRoom != 0 &&
           carriersOf(pair).within(carrier, pair.vcs | (isSemi ? pair.semis : 0)) == 0;
  }

  /// Uses the first place of `room`.
  void put(Pair &pair, uint32_t &room, const Connection &vc) {
    const unsigned place = __builtin_ctz(room);
    room &= room - 1;
    (vc.isSemi() ? pair.semis : pair.vcs) |= 1U << place;
    Carriers &row = carriers[&pair - pairs.data()];
    row.put(place, vc.carrier);
    row.keys[place] = vc.key;
  }

  void offer(Point from, Point to, const Set &carrier, Point middle, Point key) {
    if (to >= firstAnchor && to < from)
      std::swap(from, to);
    const Pair &pair = between(from, to);
    steps += 3;
    if (wants(pair, carrier, key != nowhere))
      pending[carrier.count()].push_back({carrier, from, to, middle, key});
  }

  /// There is always room for a semi-connection that narrows the must-play region.
  void offerForGoal(const Set &carrier, Point middle, Point key) {
    if (key != nowhere && !mustPlay.isWithin(carrier))
      pending[carrier.count()].push_back({carrier, goalStart, goalEnd, middle, key});
    else
      offer(goalStart, goalEnd, carrier, middle, key);
  }

  void keepFull(const Connection &vc) {
    Pair &pair = between(vc.from, vc.to);
    if (!wants(pair, vc.carrier, false))
      return;
    put(pair, pair.fullRoom, vc);
    kept.push_back(vc);
    if (isRegion(vc.to)) {
      win = vc;
    } else if (vc.to < firstAnchor) {
      reach[vc.from - firstAnchor].insert(vc.to);
      extendFromCell(vc);
    } else {
      extendFromGroups(vc);
    }
  }

  void keepSemi(const Connection &semi) {
    Pair &pair = between(semi.from, semi.to);
    const bool narrows = isRegion(semi.to) && !mustPlay.isWithin(semi.carrier);
    if (!narrows && !wants(pair, semi.carrier, true))
      return;
    kept.push_back(semi);
    if (narrows) {
      mustPlay &= semi.carrier;
      threats.push_back(semi);
    }
    if (!pair.common.meets(semi.carrier) || (narrows && !mustPlay.any()))
      unite(pair, semi);
    if (uint32_t &room = pair.semiRoom != 0 ? pair.semiRoom : pair.spareRoom; room != 0) {
      pair.common &= semi.carrier;
      put(pair, room, semi);
    }
    if (semi.to >= firstGroup)
      extendFromGroups(semi);
  }

  /// Offers the connections that a new semi-connection makes with those before it.
  void unite(const Pair &pair, const Connection &semi) {
    uniteWithFew(pair, semi, pair.semis, semi.carrier, semi.carrier, 3);
    Set common = semi.carrier;
    Set all = semi.carrier;
    auto add = [&](const Set &carrier) {
      all |= common.isWithin(carrier) ? Set() : carrier;
      common &= carrier;
    };
    forEachPlace(pair.semis, [&](unsigned place) { add(carriersOf(pair)[place]); });
    if (isRegion(semi.to))
      for (const Connection &threat : threats)
        add(threat.carrier);
    offer(semi.from, semi.to, all, nowhere, nowhere);
  }

  /// Adds up to `more` of the semi-connections `among`, until no cell is common to all.
  void uniteWithFew(const Pair &pair, const Connection &semi, uint32_t among, const Set &common,
                    const Set &all, unsigned more) {
    const Carriers &row = carriersOf(pair);
    const uint32_t last = row.apartFrom(common, among);
    forEachPlace(last, [&](unsigned place) {
      offer(semi.from, semi.to, all | row[place], nowhere, nowhere);
    });
    among -= last;
    if (more == 1)
      return;
    // Some semi-connection must lack this cell.
    forEachPlace(row.apartFrom(Set::of(common.first()), among), [&](unsigned place) {
      steps += 2;
      among -= 1U << place;
      if (row.within(all | row[place], pair.vcs) == 0)
        uniteWithFew(pair, semi, among, common & row[place], all | row[place], more - 1);
    });
  }

  /// Calls `visit` with `used` and each carrier that is apart from it, and with the key that the
  /// two together have. Semi-connections are left out unless `withSemis`.
  template <typename Visit>
  void forEachApart(const Pair &pair, const Set &used, Point key, bool withSemis, Visit visit) {
    steps += 2;
    const Carriers &row = carriersOf(pair);
    const uint32_t among = pair.vcs | (withSemis && key == nowhere ? pair.semis : 0);
    if (among != 0)
      forEachPlace(row.apartFrom(used, among), [&](unsigned place) {
        visit(used | row[place], std::min(key, row.keys[place]));
      });
  }

  /// Given a connection from the region `from` to `middle`, which `used` and `key` include.
  void reachOtherRegions(Point from, Point middle, const Set &used, Point key) {
    const unsigned numRegions = firstGroup - firstAnchor;
    auto regionAfter = [&](unsigned count) -> Pair & {
      return between(firstAnchor + (from - firstAnchor + count) % numRegions, middle);
    };
    auto finish = [&](const Set &all, Point allKey) { offerForGoal(all, middle, allKey); };
    forEachApart(regionAfter(1), used, key, true, [&](const Set &both, Point bothKey) {
      if (numRegions == 2)
        finish(both, bothKey);
      else
        forEachApart(regionAfter(2), both, bothKey, true, finish);
    });
  }

  void extendFromCell(const Connection &vc) {
    const Point cell = vc.to;
    const Set used = vc.carrier | Set::of(cell);
    if (isRegion(vc.from))
      reachOtherRegions(vc.from, cell, used, cell);
    for (Point other = isRegion(vc.from) ? firstGroup : firstAnchor; other < rowSize; ++other) {
      if (other == vc.from)
        continue;
      forEachApart(between(other, cell), used, cell, false,
                   [&](const Set &all, Point key) { offer(vc.from, other, all, cell, key); });
      if (!isRegion(vc.from))
        forEachApart(between(other, vc.from), used, nowhere, true, [&](const Set &all, Point key) {
          offer(other, cell, all - Set::of(cell), vc.from, key);
        });
    }
    for (const Step &step : stepLists[cell])
      if (!vc.carrier.contains(step.to) && !vc.carrier.meets(step.carrier))
        offer(vc.from, step.to, used | step.carrier, cell, cell);
  }

  void extendFromGroups(const Connection &vc) {
    extendThrough(vc.from, vc.to, vc);
    if (isRegion(vc.from))
      reachOtherRegions(vc.from, vc.to, vc.carrier, vc.key);
    else
      extendThrough(vc.to, vc.from, vc);
  }

  void extendThrough(Point from, Point middle, const Connection &vc) {
    auto extendTo = [&](unsigned to) {
      forEachApart(between(middle, to), vc.carrier, vc.key, to >= firstAnchor,
                   [&](const Set &all, Point key) { offer(from, to, all, middle, key); });
    };
    for (Point other = isRegion(from) ? firstGroup : firstAnchor; other < rowSize; ++other)
      if (other != from && other != middle)
        extendTo(other);
    (reach[middle - firstAnchor] - vc.carrier).forEach(extendTo);
  }

  Set free;
  Point firstGroup = 0;
  Point rowSize = 0;
  std::vector<Pair> pairs;
  std::vector<Carriers> carriers;
  std::vector<Set> reach;
  /// They are indexed by the size of the carrier.
  std::array<std::vector<Connection>, Set::capacity + 1> pending;
  std::array<SmallVector<Step, 12>, Set::capacity> stepLists;
};

} // namespace gamec::searching
