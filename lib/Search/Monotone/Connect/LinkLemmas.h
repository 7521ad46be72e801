// Turns what an H-search has found into lemmas. A link keeps only the point where its parts meet,
// so they are looked for again among the links before it.
#pragma once

#include "Search/Monotone/Connect/Derivation.h"
#include "Search/Monotone/Connect/Links.h"

#include "llvm/ADT/DenseMap.h"

namespace gamec::searching {

template <size_t Words>
class LinkLemmas {
public:
  using Set = Bits<Words>;
  using Fact = typename Derivation<Words>::Fact;
  using Link = typename Links<Words>::Link;

  LinkLemmas(const Terrain<Words> &terrain, const View<Words> &view, const Links<Words> &links,
             Derivation<Words> &derivation)
      : terrain(terrain), view(view), links(links), derivation(derivation) {}

  /// For a link or half link of the goal.
  Fact explain(const Link &link) {
    return explain(llvm::find_if(links.kept,
                                 [&](const Link &other) {
                                   return joins(other, link.from, link.to) &&
                                          other.carrier == link.carrier && other.key == link.key;
                                 }) -
                   links.kept.begin());
  }

private:
  using Point = typename Links<Words>::Point;
  static constexpr Point firstAnchor = Links<Words>::firstAnchor;

  /// A link that was kept, or else a step between two cells.
  struct Leg {
    Set carrier;
    std::optional<size_t> kept;
    bool isHalf;
  };

  static bool joins(const Link &link, Point a, Point b) {
    return std::minmax(link.from, link.to) == std::minmax(a, b);
  }

  Fact explain(size_t index) {
    if (const auto found = known.find(index); found != known.end())
      return found->second;
    const Link &link = links.kept[index];
    const Fact fact = link.middle != Links<Words>::nowhere ? explainMeeting(index)
                      : link.carrier.any()                 ? explainUnion(index)
                                                           : explainContact(link);
    return known[index] = fact;
  }

  /// The first stone of a group stands for all of it.
  Fact explainContact(const Link &link) {
    const auto &anchor = view.anchors[link.from - firstAnchor];
    const Set ends = links.isRegion(link.from) ? terrain.regions[link.from - firstAnchor]
                                               : Set::of(anchor.stones.first());
    if (link.to < firstAnchor)
      return derivation.join({}, shortestPath(link.to, anchor.stones, ends));
    const Set &group = view.anchors[link.to - firstAnchor].stones;
    return derivation.join({}, shortestPath(group.first(), group, ends));
  }

  Set shortestPath(unsigned start, const Set &stones, const Set &ends) const {
    SmallVector<Set> layers{Set::of(start)};
    for (Set left = stones - layers[0]; !layers.back().meets(ends); left -= layers.back())
      layers.push_back(terrain.neighborsOf(layers.back()) & left);
    Set path;
    for (Set near = ends; !layers.empty();) {
      const unsigned cell = (layers.pop_back_val() & near).first();
      path.insert(cell);
      near = terrain.neighbors[cell];
    }
    return path;
  }

  Fact explainUnion(size_t index) {
    const Link &link = links.kept[index];
    SmallVector<Fact> halves;
    for (uint32_t earlier = 0; earlier < index; ++earlier)
      if (const Link &half = links.kept[earlier];
          half.isHalf() && joins(half, link.from, link.to) && half.carrier.isWithin(link.carrier))
        halves.push_back({earlier, Set(), half.carrier, half.carrier});
    Derivation<Words>::dropSpareParts(halves, Set());
    for (Fact &half : halves)
      half = explain(half.step);
    return derivation.either(halves);
  }

  Fact explainMeeting(size_t index) {
    const Link &link = links.kept[index];
    SmallVector<Point, 3> ends{link.from, link.to};
    if (links.isRegion(link.to) && view.numRegions == 3)
      ends.push_back(firstAnchor + 2);
    const bool meetsAtCell = link.middle < firstAnchor;
    SmallVector<Leg, 3> legs;
    [[maybe_unused]] const bool isFound =
        findLegs(index, ends, link.carrier - (meetsAtCell ? Set::of(link.middle) : Set()),
                 link.isHalf() && !meetsAtCell, legs);
    assert(isFound && "a link has no parts");
    SmallVector<Fact, 3> parts;
    for (const Leg &leg : legs)
      parts.push_back(leg.kept ? explain(*leg.kept)
                               : explainStep(link.middle, link.to, leg.carrier));
    const Fact whole = derivation.join(parts, Set());
    return meetsAtCell ? derivation.take(whole, link.middle) : whole;
  }

  /// From the middle of the link at `index` to each of `ends`, apart from each other within `room`.
  bool findLegs(size_t index, ArrayRef<Point> ends, const Set &room, bool allowsHalf,
                SmallVector<Leg, 3> &legs) const {
    if (ends.empty())
      return true;
    auto leadsOn = [&](const Leg &leg) {
      if (!leg.carrier.isWithin(room) || (leg.isHalf && !allowsHalf))
        return false;
      legs.push_back(leg);
      if (findLegs(index, ends.drop_front(), room - leg.carrier, allowsHalf && !leg.isHalf, legs))
        return true;
      legs.pop_back();
      return false;
    };
    const Point middle = links.kept[index].middle;
    if (std::max(middle, ends[0]) < firstAnchor)
      return llvm::any_of(links.stepsFrom(middle), [&](const auto &step) {
        return step.to == ends[0] && leadsOn({step.carrier, std::nullopt, false});
      });
    for (size_t earlier = 0; earlier < index; ++earlier)
      if (const Link &leg = links.kept[earlier];
          joins(leg, middle, ends[0]) && leadsOn({leg.carrier, earlier, leg.isHalf()}))
        return true;
    return false;
  }

  Fact explainStep(unsigned from, unsigned to, const Set &carrier) {
    const Set ends = Set::of(from) | Set::of(to);
    SmallVector<Fact> ways;
    carrier.forEach([&](unsigned cell) {
      ways.push_back(derivation.take(derivation.join({}, ends | Set::of(cell)), cell));
    });
    return ways.empty() ? derivation.join({}, ends) : derivation.either(ways);
  }

  const Terrain<Words> &terrain;
  const View<Words> &view;
  const Links<Words> &links;
  Derivation<Words> &derivation;
  llvm::DenseMap<size_t, Fact> known;
};

} // namespace gamec::searching
