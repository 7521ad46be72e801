// Virtual connections by H-search (Anshelevich), for a game that is played to the end.
//
// A link joins two points even if the opponent moves first, using only the cells of its carrier. A
// half link does so if its owner moves first, at its key. Two links with disjoint carriers that
// meet at a group make a link, and at a free cell a half link. Half links with no cell common to
// all make a link, since one move cannot spoil them all. Links from one point to all regions do
// the same for the whole goal.
//
// The smallest carriers are taken first, and each pair of points keeps only a few. One end is
// always an anchor; between free cells there are only contacts and bridges. Finding fewer links is
// sound.
#pragma once

#include "Search/Monotone/Connect/Sieve.h"
#include "Search/Monotone/Connect/View.h"

namespace gamec::searching {

template <size_t Words>
class Links {
public:
  using Set = Bits<Words>;
  /// A cell, or from here on an anchor.
  using Point = uint16_t;
  static constexpr Point firstAnchor = Set::capacity;
  static constexpr Point nowhere = UINT16_MAX;
  /// The two ends of a connection for the whole goal.
  static constexpr Point goalStart = firstAnchor, goalEnd = firstAnchor + 1;

  struct Link {
    Set carrier;
    /// An anchor; of two, the earlier.
    Point from;
    Point to;
    /// Where its parts meet. Nowhere for a contact, and for a link that is made of half links.
    Point middle;
    /// Nowhere unless it is a half link.
    Point key;

    bool isHalf() const { return key != nowhere; }
  };
  /// From a free cell to another.
  struct Step {
    Set carrier;
    Point to;
  };

  /// The cells common to all half links for the goal: the opponent must take one of them.
  Set mustPlay;
  /// Those that narrowed `mustPlay`.
  SmallVector<Link, 8> threats;
  /// For the goal.
  std::optional<Link> win;
  /// All that were kept, each after its parts.
  std::vector<Link> kept;
  uint64_t steps = 0;

  /// Stops once the goal has a link, or with `halfSuffices` a half link.
  void run(const Terrain<Words> &terrain, const View<Words> &view, bool halfSuffices) {
    reset(terrain, view);
    for (size_t size = 0; size < pending.size(); ++size) {
      for (size_t next = 0; next < pending[size].size(); ++next) {
        if (win || (halfSuffices && !threats.empty()))
          return;
        const Link link = pending[size][next];
        link.isHalf() ? keepHalf(link) : keepLink(link);
      }
    }
  }

  /// The cells that have a link to the anchor.
  const Set &reachOf(unsigned anchor) const { return reach[anchor]; }
  bool isRegion(Point point) const { return point >= firstAnchor && point < firstGroup; }
  bool areLinked(Point from, Point to) { return between(from, to).links != 0; }
  /// A contact has an empty carrier, and a bridge two cells.
  ArrayRef<Step> stepsFrom(unsigned cell) const { return stepLists[cell]; }

private:
  /// What is known of two points. Its masks name places in a sieve, where links come first.
  struct Pair {
    uint32_t links, halves;
    /// The places that may still be filled, and those only for a half link that narrows `common`.
    uint32_t linkRoom, halfRoom, spareRoom;
    /// To all half links.
    Set common;

    static Pair withRoom(unsigned numLinks, unsigned numHalves) {
      const uint32_t forLinks = (1U << numLinks) - 1;
      const uint32_t forBoth = (1U << (numLinks + numHalves)) - 1;
      return {0, 0, forLinks, forBoth - forLinks, ~forBoth, Set::all()};
    }
  };
  struct Carriers : Sieve<Words> {
    std::array<Point, sieveWidth> keys;
  };

  const Carriers &carriersOf(const Pair &pair) const { return carriers[&pair - pairs.data()]; }
  Pair &between(Point from, Point to) {
    if (to >= firstAnchor && to < from)
      std::swap(from, to);
    return pairs[(from - firstAnchor) * rowSize + to];
  }

  void reset(const Terrain<Words> &terrain, const View<Words> &view) {
    free = mustPlay = view.free;
    firstGroup = firstAnchor + view.numRegions;
    rowSize = firstAnchor + view.anchors.size();
    threats.clear();
    win.reset();
    kept.clear();
    steps = 0;
    for (std::vector<Link> &links : pending)
      links.clear();
    pairs.resize(std::max(pairs.size(), view.anchors.size() * rowSize));
    carriers.resize(pairs.size());
    reach.assign(view.anchors.size(), Set());
    // More room costs as much time as it saves.
    const Pair roomy = Pair::withRoom(8, 12), narrow = Pair::withRoom(3, 4);
    for (Point from = firstAnchor; from < rowSize; ++from) {
      const Pair toCell = isRegion(from) ? roomy : narrow;
      free.forEach([&](unsigned cell) { between(from, cell) = toCell; });
      for (Point to = from + 1; to < rowSize; ++to)
        between(from, to) = roomy;
    }
    findSteps(terrain);
    for (Point from = firstAnchor; from < rowSize; ++from) {
      const auto &anchor = view.anchors[from - firstAnchor];
      anchor.liberties.forEach([&](unsigned cell) { offer(from, cell, Set(), nowhere, nowhere); });
      for (unsigned region = 0; region < view.numRegions && from >= firstGroup; ++region)
        if (anchor.regions >> region & 1)
          offer(from, firstAnchor + region, Set(), nowhere, nowhere);
    }
  }

  void findSteps(const Terrain<Words> &terrain) {
    free.forEach([&](unsigned cell) {
      stepLists[cell].clear();
      const Set near = terrain.neighbors[cell] & free;
      Set once, twice;
      near.forEach([&](unsigned neighbor) {
        stepLists[cell].push_back({Set(), Point(neighbor)});
        twice |= once & terrain.neighbors[neighbor];
        once |= terrain.neighbors[neighbor];
      });
      ((twice & free) - near - Set::of(cell)).forEach([&](unsigned far) {
        stepLists[cell].push_back({near & terrain.neighbors[far], Point(far)});
      });
    });
  }

  bool wants(const Pair &pair, const Set &carrier, bool isHalf) const {
    const bool hasRoom =
        !isHalf || pair.halfRoom != 0 || (pair.spareRoom != 0 && !pair.common.isWithin(carrier));
    return hasRoom && pair.linkRoom != 0 &&
           carriersOf(pair).within(carrier, pair.links | (isHalf ? pair.halves : 0)) == 0;
  }

  /// In the first place of `room`.
  void put(Pair &pair, uint32_t &room, const Link &link) {
    const unsigned place = __builtin_ctz(room);
    room &= room - 1;
    (link.isHalf() ? pair.halves : pair.links) |= 1U << place;
    Carriers &row = carriers[&pair - pairs.data()];
    row.put(place, link.carrier);
    row.keys[place] = link.key;
  }

  void offer(Point from, Point to, const Set &carrier, Point middle, Point key) {
    if (to >= firstAnchor && to < from)
      std::swap(from, to);
    const Pair &pair = between(from, to);
    steps += 3;
    if (wants(pair, carrier, key != nowhere))
      pending[carrier.count()].push_back({carrier, from, to, middle, key});
  }

  /// There is always room for a half link that narrows the must-play region.
  void offerForGoal(const Set &carrier, Point middle, Point key) {
    if (key != nowhere && !mustPlay.isWithin(carrier))
      pending[carrier.count()].push_back({carrier, goalStart, goalEnd, middle, key});
    else
      offer(goalStart, goalEnd, carrier, middle, key);
  }

  void keepLink(const Link &link) {
    Pair &pair = between(link.from, link.to);
    if (!wants(pair, link.carrier, false))
      return;
    put(pair, pair.linkRoom, link);
    kept.push_back(link);
    if (isRegion(link.to)) {
      win = link;
    } else if (link.to < firstAnchor) {
      reach[link.from - firstAnchor].insert(link.to);
      extendFromCell(link);
    } else {
      extendFromGroups(link);
    }
  }

  void keepHalf(const Link &half) {
    Pair &pair = between(half.from, half.to);
    const bool narrows = isRegion(half.to) && !mustPlay.isWithin(half.carrier);
    if (!narrows && !wants(pair, half.carrier, true))
      return;
    kept.push_back(half);
    if (narrows) {
      mustPlay &= half.carrier;
      threats.push_back(half);
    }
    if (!pair.common.meets(half.carrier) || (narrows && !mustPlay.any()))
      unite(pair, half);
    if (uint32_t &room = pair.halfRoom != 0 ? pair.halfRoom : pair.spareRoom; room != 0) {
      pair.common &= half.carrier;
      put(pair, room, half);
    }
    if (half.to >= firstGroup)
      extendFromGroups(half);
  }

  /// Offers the links that a new half link makes with those before it.
  void unite(const Pair &pair, const Link &half) {
    uniteWithFew(pair, half, pair.halves, half.carrier, half.carrier, 3);
    Set common = half.carrier;
    Set all = half.carrier;
    auto add = [&](const Set &carrier) {
      all |= common.isWithin(carrier) ? Set() : carrier;
      common &= carrier;
    };
    forEachPlace(pair.halves, [&](unsigned place) { add(carriersOf(pair)[place]); });
    if (isRegion(half.to))
      for (const Link &threat : threats)
        add(threat.carrier);
    offer(half.from, half.to, all, nowhere, nowhere);
  }

  /// Adds up to `more` of the half links `among`, until no cell is common to all.
  void uniteWithFew(const Pair &pair, const Link &half, uint32_t among, const Set &common,
                    const Set &all, unsigned more) {
    const Carriers &row = carriersOf(pair);
    const uint32_t last = row.apartFrom(common, among);
    forEachPlace(last, [&](unsigned place) {
      offer(half.from, half.to, all | row[place], nowhere, nowhere);
    });
    among -= last;
    if (more == 1)
      return;
    // Some half link must lack this cell.
    forEachPlace(row.apartFrom(Set::of(common.first()), among), [&](unsigned place) {
      steps += 2;
      among -= 1U << place;
      if (row.within(all | row[place], pair.links) == 0)
        uniteWithFew(pair, half, among, common & row[place], all | row[place], more - 1);
    });
  }

  /// Calls `visit` with `used` and each carrier that is apart from it, and with the key that the
  /// two together have. Half links are left out unless `withHalves`.
  template <typename Visit>
  void forEachApart(const Pair &pair, const Set &used, Point key, bool withHalves, Visit visit) {
    steps += 2;
    const Carriers &row = carriersOf(pair);
    const uint32_t among = pair.links | (withHalves && key == nowhere ? pair.halves : 0);
    if (among != 0)
      forEachPlace(row.apartFrom(used, among), [&](unsigned place) {
        visit(used | row[place], std::min(key, row.keys[place]));
      });
  }

  /// Given a link from the region `from` to `middle`, which `used` and `key` include.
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

  void extendFromCell(const Link &link) {
    const Point cell = link.to;
    const Set used = link.carrier | Set::of(cell);
    if (isRegion(link.from))
      reachOtherRegions(link.from, cell, used, cell);
    for (Point other = isRegion(link.from) ? firstGroup : firstAnchor; other < rowSize; ++other) {
      if (other == link.from)
        continue;
      forEachApart(between(other, cell), used, cell, false,
                   [&](const Set &all, Point key) { offer(link.from, other, all, cell, key); });
      if (!isRegion(link.from))
        forEachApart(between(other, link.from), used, nowhere, true,
                     [&](const Set &all, Point key) {
                       offer(other, cell, all - Set::of(cell), link.from, key);
                     });
    }
    for (const Step &step : stepLists[cell])
      if (!link.carrier.contains(step.to) && !link.carrier.meets(step.carrier))
        offer(link.from, step.to, used | step.carrier, cell, cell);
  }

  void extendFromGroups(const Link &link) {
    extendThrough(link.from, link.to, link);
    if (isRegion(link.from))
      reachOtherRegions(link.from, link.to, link.carrier, link.key);
    else
      extendThrough(link.to, link.from, link);
  }

  void extendThrough(Point from, Point middle, const Link &link) {
    auto extendTo = [&](unsigned to) {
      forEachApart(between(middle, to), link.carrier, link.key, to >= firstAnchor,
                   [&](const Set &all, Point key) { offer(from, to, all, middle, key); });
    };
    for (Point other = isRegion(from) ? firstGroup : firstAnchor; other < rowSize; ++other)
      if (other != from && other != middle)
        extendTo(other);
    (reach[middle - firstAnchor] - link.carrier).forEach(extendTo);
  }

  Set free;
  Point firstGroup = 0;
  Point rowSize = 0;
  std::vector<Pair> pairs;
  std::vector<Carriers> carriers;
  std::vector<Set> reach;
  /// By the size of the carrier.
  std::array<std::vector<Link>, Set::capacity + 1> pending;
  std::array<SmallVector<Step, 12>, Set::capacity> stepLists;
};

} // namespace gamec::searching
