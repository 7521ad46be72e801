// Virtual connections by H-search (Anshelevich), for a game that is played to the end.
//
// A link joins two points even if the opponent moves first, using only the cells of its carrier. A
// half link does so if its owner moves first, at its key. Two links with disjoint carriers that
// meet at a group make a link, and at a free cell a half link. Half links with no cell common to
// all make a link, since one move cannot spoil them all.
//
// To save time one end is always a group or a border; between free cells there are only contacts
// and bridges. Finding fewer links is always sound.
#pragma once

#include "Search/Hex/HexBoard.h"

namespace gamec::searching {

template <size_t Words>
class HexConnections {
public:
  using Set = Bits<Words>;
  struct Link {
    Set carrier;
    uint16_t key;
    bool isCombined;
  };

  /// The cells common to all half links between the borders: the opponent must take one of them.
  Set mustPlay;
  /// The carriers of the half links that narrowed `mustPlay`.
  Set threats;
  uint64_t steps = 0;

  /// Stops once the borders are linked, or with `halfSuffices` half linked.
  void run(const HexBoard<Words> &board, const HexView<Words> &view, bool halfSuffices) {
    numCells = board.numCells;
    numGroups = view.groups.size();
    free = view.free;
    mustPlay = free;
    threats = Set();
    steps = 0;
    if (pairs.size() < numGroups * (numCells + numGroups))
      pairs.resize(numGroups * (numCells + numGroups));
    for (size_t index = 0; index < numGroups * (numCells + numGroups); ++index)
      pairs[index].clear();
    findSteps(board);
    queue.clear();
    for (unsigned group = 0; group < numGroups; ++group)
      view.groups[group].forEach([&](unsigned cell) { addLink(group, cell, Set()); });
    for (size_t next = 0; next < queue.size(); ++next) {
      if (!links().empty() || (halfSuffices && !halfLinks().empty()))
        return;
      combine(queue[next]);
    }
  }

  /// Between the borders.
  ArrayRef<Link> links() { return between(0, numCells + 1).links; }
  ArrayRef<Link> halfLinks() { return between(0, numCells + 1).halves; }

  /// `point` is a cell, or the number of cells plus a group.
  bool areLinked(unsigned group, unsigned point) { return !between(group, point).links.empty(); }

private:
  struct Pair {
    std::vector<Link> links, halves;
    void clear() {
      links.clear();
      halves.clear();
    }
  };
  struct Found {
    Set carrier;
    uint16_t group, point;
    bool isHalf;
  };
  struct Step {
    unsigned to;
    Set carrier;
  };

  /// How many links a pair keeps. More cost as much time as they save.
  size_t roomFor(unsigned point) const { return point < numCells ? 4 : 12; }

  Pair &between(unsigned group, unsigned point) {
    if (point >= numCells && point - numCells < group)
      return pairs[(point - numCells) * (numCells + numGroups) + numCells + group];
    return pairs[group * (numCells + numGroups) + point];
  }

  void findSteps(const HexBoard<Words> &board) {
    free.forEach([&](unsigned cell) {
      stepsFrom[cell].clear();
      const Set near = board.neighbors[cell] & free;
      Set once, twice;
      near.forEach([&](unsigned neighbor) {
        stepsFrom[cell].push_back({neighbor, Set()});
        twice |= once & board.neighbors[neighbor];
        once |= board.neighbors[neighbor];
      });
      ((twice & free) - near - Set::of(cell)).forEach([&](unsigned far) {
        stepsFrom[cell].push_back({far, near & board.neighbors[far]});
      });
    });
  }

  bool improvesOn(ArrayRef<Link> known, const Set &carrier) {
    steps += 2 + known.size();
    for (const Link &link : known)
      if (link.carrier.isWithin(carrier))
        return false;
    return true;
  }

  static void dropSupersets(std::vector<Link> &known, const Set &carrier) {
    llvm::erase_if(known, [&](const Link &link) { return carrier.isWithin(link.carrier); });
  }

  void addLink(unsigned group, unsigned point, const Set &carrier) {
    Pair &pair = between(group, point);
    if (!improvesOn(pair.links, carrier))
      return;
    dropSupersets(pair.links, carrier);
    dropSupersets(pair.halves, carrier);
    if (pair.links.size() >= roomFor(point))
      return;
    pair.links.push_back({carrier, 0, false});
    queue.push_back({carrier, uint16_t(group), uint16_t(point), false});
  }

  void addHalf(unsigned group, unsigned point, const Set &carrier, unsigned key) {
    Pair &pair = between(group, point);
    if (!improvesOn(pair.links, carrier) || !improvesOn(pair.halves, carrier))
      return;
    dropSupersets(pair.halves, carrier);
    Set common = carrier;
    Set all = carrier;
    for (const Link &half : pair.halves) {
      if (!common.isWithin(half.carrier))
        all |= half.carrier;
      common &= half.carrier;
    }
    const bool joinsBorders = &pair == &between(0, numCells + 1);
    if (joinsBorders && !mustPlay.isWithin(carrier)) {
      mustPlay &= carrier;
      threats |= carrier;
    }
    if (!common.any()) {
      unions.clear();
      findUnions(pair, 0, carrier, carrier, 3);
      unions.push_back(all);
    }
    if (pair.halves.size() < 2 * roomFor(point)) {
      pair.halves.push_back({carrier, uint16_t(key), false});
      if (point >= numCells)
        queue.push_back({carrier, uint16_t(group), uint16_t(point), true});
    }
    if (!common.any())
      for (const Set &merged : unions)
        addLink(group, point, merged);
    if (joinsBorders && !mustPlay.any())
      addLink(group, point, threats);
  }

  /// Adds up to `more` half links to those so far, until no cell is common to all.
  void findUnions(const Pair &pair, size_t from, const Set &common, const Set &all, unsigned more) {
    for (size_t index = from; index < pair.halves.size(); ++index) {
      const Set &carrier = pair.halves[index].carrier;
      ++steps;
      if (!common.meets(carrier))
        unions.push_back(all | carrier);
      else if (more > 1 && !common.isWithin(carrier) && improvesOn(pair.links, all | carrier))
        findUnions(pair, index + 1, common & carrier, all | carrier, more - 1);
    }
  }

  /// Joins what was found with all that was combined before it, unless it has been bettered since.
  void combine(Found found) {
    Pair &pair = between(found.group, found.point);
    std::vector<Link> &known = found.isHalf ? pair.halves : pair.links;
    const auto place =
        llvm::find_if(known, [&](const Link &link) { return link.carrier == found.carrier; });
    if (place == known.end())
      return;
    place->isCombined = true;
    const Link link = *place;
    if (found.point < numCells)
      return extendFromCell(found.group, found.point, link.carrier);
    extendFromGroup(found.group, found.point - numCells, link, found.isHalf);
    extendFromGroup(found.point - numCells, found.group, link, found.isHalf);
  }

  template <typename Visit>
  void forEachDisjoint(ArrayRef<Link> known, const Set &used, Visit visit) {
    steps += 1 + known.size();
    for (const Link &link : known)
      if (link.isCombined && !link.carrier.meets(used))
        visit(link);
  }

  void extendFromCell(unsigned group, unsigned cell, const Set &carrier) {
    const Set used = carrier | Set::of(cell);
    for (unsigned other = 0; other < numGroups; ++other) {
      if (other == group)
        continue;
      forEachDisjoint(between(other, cell).links, used, [&](const Link &link) {
        addHalf(group, numCells + other, used | link.carrier, cell);
      });
      const Pair &groups = between(other, numCells + group);
      forEachDisjoint(groups.links, used,
                      [&](const Link &link) { addLink(other, cell, carrier | link.carrier); });
      forEachDisjoint(groups.halves, used, [&](const Link &half) {
        addHalf(other, cell, carrier | half.carrier, half.key);
      });
    }
    for (const Step &step : stepsFrom[cell])
      if (!carrier.contains(step.to) && !carrier.meets(step.carrier))
        addHalf(group, step.to, used | step.carrier, cell);
  }

  void extendFromGroup(unsigned group, unsigned middle, const Link &first, bool isHalf) {
    auto extendTo = [&](unsigned point) {
      forEachDisjoint(between(middle, point).links, first.carrier, [&](const Link &link) {
        if (isHalf)
          addHalf(group, point, first.carrier | link.carrier, first.key);
        else
          addLink(group, point, first.carrier | link.carrier);
      });
    };
    for (unsigned other = 0; other < numGroups; ++other) {
      if (other == group || other == middle)
        continue;
      extendTo(numCells + other);
      if (!isHalf)
        forEachDisjoint(between(middle, numCells + other).halves, first.carrier,
                        [&](const Link &half) {
                          addHalf(group, numCells + other, first.carrier | half.carrier, half.key);
                        });
    }
    (free - first.carrier).forEach(extendTo);
  }

  unsigned numCells = 0;
  unsigned numGroups = 0;
  Set free;
  std::vector<Pair> pairs;
  std::vector<Found> queue;
  std::vector<Set> unions;
  std::array<std::vector<Step>, Set::capacity> stepsFrom;
};

} // namespace gamec::searching
