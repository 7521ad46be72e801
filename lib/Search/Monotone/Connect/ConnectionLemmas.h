// Turns what an H-search has found into lemmas. A connection keeps only the point where its parts
// meet, so they are looked for again among the connections before it.
#pragma once

#include "Search/Monotone/Connect/Derivation.h"
#include "Search/Monotone/Connect/VirtualConnections.h"

#include "llvm/ADT/DenseMap.h"

namespace gamec::searching {

template <size_t Words>
class ConnectionLemmas {
public:
  using Set = Bits<Words>;
  using Fact = typename Derivation<Words>::Fact;
  using Connection = typename VirtualConnections<Words>::Connection;

  ConnectionLemmas(const ConnectionGraph<Words> &graph, const View<Words> &view,
                   const VirtualConnections<Words> &vcs, Derivation<Words> &derivation)
      : graph(graph), view(view), vcs(vcs), derivation(derivation) {}

  /// Takes a connection or semi-connection of the goal.
  Fact explain(const Connection &vc) {
    return explain(llvm::find_if(vcs.kept,
                                 [&](const Connection &other) {
                                   return joins(other, vc.from, vc.to) &&
                                          other.carrier == vc.carrier && other.key == vc.key;
                                 }) -
                   vcs.kept.begin());
  }

private:
  using Point = typename VirtualConnections<Words>::Point;
  static constexpr Point firstAnchor = VirtualConnections<Words>::firstAnchor;

  /// A connection that was kept, or else a step between two cells.
  struct Leg {
    Set carrier;
    std::optional<size_t> kept;
    bool isSemi;
  };

  static bool joins(const Connection &vc, Point a, Point b) {
    return std::minmax(vc.from, vc.to) == std::minmax(a, b);
  }

  Fact explain(size_t index) {
    if (const auto found = known.find(index); found != known.end())
      return found->second;
    const Connection &vc = vcs.kept[index];
    const Fact fact = vc.middle != VirtualConnections<Words>::nowhere ? explainAndRule(index)
                      : vc.carrier.any()                              ? explainOrRule(index)
                                                                      : explainContact(vc);
    return known[index] = fact;
  }

  /// The first stone of a group stands for all of it.
  Fact explainContact(const Connection &vc) {
    const auto &anchor = view.anchors[vc.from - firstAnchor];
    const Set ends = vcs.isRegion(vc.from) ? graph.regions[vc.from - firstAnchor]
                                           : Set::of(anchor.stones.first());
    if (vc.to < firstAnchor)
      return derivation.join({}, shortestPath(vc.to, anchor.stones, ends));
    const Set &group = view.anchors[vc.to - firstAnchor].stones;
    return derivation.join({}, shortestPath(group.first(), group, ends));
  }

  Set shortestPath(unsigned start, const Set &stones, const Set &ends) const {
    SmallVector<Set> layers{Set::of(start)};
    for (Set left = stones - layers[0]; !layers.back().meets(ends); left -= layers.back())
      layers.push_back(graph.neighborsOf(layers.back()) & left);
    Set path;
    for (Set near = ends; !layers.empty();) {
      const unsigned cell = (layers.pop_back_val() & near).first();
      path.insert(cell);
      near = graph.neighbors[cell];
    }
    return path;
  }

  Fact explainOrRule(size_t index) {
    const Connection &vc = vcs.kept[index];
    SmallVector<Fact> semis;
    for (uint32_t earlier = 0; earlier < index; ++earlier)
      if (const Connection &semi = vcs.kept[earlier];
          semi.isSemi() && joins(semi, vc.from, vc.to) && semi.carrier.isWithin(vc.carrier))
        semis.push_back({earlier, Set(), semi.carrier, semi.carrier});
    Derivation<Words>::dropSpareParts(semis, Set());
    for (Fact &semi : semis)
      semi = explain(semi.step);
    return derivation.either(semis);
  }

  Fact explainAndRule(size_t index) {
    const Connection &vc = vcs.kept[index];
    SmallVector<Point, 3> ends{vc.from, vc.to};
    if (vcs.isRegion(vc.to) && view.numRegions == 3)
      ends.push_back(firstAnchor + 2);
    const bool meetsAtCell = vc.middle < firstAnchor;
    SmallVector<Leg, 3> legs;
    [[maybe_unused]] const bool isFound =
        findLegs(index, ends, vc.carrier - (meetsAtCell ? Set::of(vc.middle) : Set()),
                 vc.isSemi() && !meetsAtCell, legs);
    assert(isFound && "a connection has no parts");
    SmallVector<Fact, 3> parts;
    for (const Leg &leg : legs)
      parts.push_back(leg.kept ? explain(*leg.kept) : explainStep(vc.middle, vc.to, leg.carrier));
    const Fact whole = derivation.join(parts, Set());
    return meetsAtCell ? derivation.take(whole, vc.middle) : whole;
  }

  /// From the middle of the connection at `index` to each of `ends`, apart from each other within
  /// `room`.
  bool findLegs(size_t index, ArrayRef<Point> ends, const Set &room, bool allowsSemi,
                SmallVector<Leg, 3> &legs) const {
    if (ends.empty())
      return true;
    auto leadsOn = [&](const Leg &leg) {
      if (!leg.carrier.isWithin(room) || (leg.isSemi && !allowsSemi))
        return false;
      legs.push_back(leg);
      if (findLegs(index, ends.drop_front(), room - leg.carrier, allowsSemi && !leg.isSemi, legs))
        return true;
      legs.pop_back();
      return false;
    };
    const Point middle = vcs.kept[index].middle;
    if (std::max(middle, ends[0]) < firstAnchor)
      return llvm::any_of(vcs.stepsFrom(middle), [&](const auto &step) {
        return step.to == ends[0] && leadsOn({step.carrier, std::nullopt, false});
      });
    for (size_t earlier = 0; earlier < index; ++earlier)
      if (const Connection &leg = vcs.kept[earlier];
          joins(leg, middle, ends[0]) && leadsOn({leg.carrier, earlier, leg.isSemi()}))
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

  const ConnectionGraph<Words> &graph;
  const View<Words> &view;
  const VirtualConnections<Words> &vcs;
  Derivation<Words> &derivation;
  llvm::DenseMap<size_t, Fact> known;
};

} // namespace gamec::searching
