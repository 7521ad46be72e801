// Wins that the search has proved, cut down to the stones and the free cells that they rely on.
// Each holds wherever its player has those stones and the opponent has none of those cells, and
// with one stone missing it is a threat.
#pragma once

#include "Search/Monotone/Connect/SubsetFilter.h"
#include "Search/Monotone/Connect/View.h"
#include "Search/Parallel/Job.h"

namespace gamec::searching {

/// Keeps the latest patterns of one player.
template <size_t Words>
class Patterns final : PortableTable {
public:
  using Set = Bits<Words>;
  /// It wins with the opponent to move.
  struct Pattern {
    Set needs, carrier;
  };

  explicit Patterns(const Storage &storage)
      : PortableTable(storage),
        room(std::clamp<size_t>(storage.bytes / (4 * sizeof(Pattern)), 1, tuning::mostPatterns)) {
    restore();
  }

  void add(const Pattern &pattern) {
    share({}, pattern, UINT64_MAX);
    place(pattern);
  }

  /// Visits those that lack at most one stone, with what they lack and all that they need to be
  /// free.
  template <typename Visit>
  void forEachNear(const Set &own, const Set &other, Visit visit) const {
    for (size_t row = 0; row < cells.size(); ++row) {
      forEachPlace(cells[row].apartFrom(other, UINT32_MAX), [&](unsigned place) {
        if (const size_t index = row * filterWidth + place; index < needs.size())
          if (const Set missing = needs[index] - own; missing.count() <= 1)
            visit(missing, cells[row][place] - own);
      });
    }
  }

  size_t size() const { return needs.size(); }

  /// Enough of `stones` to join the cells of `carrier` as all of them do.
  static Set stonesNeeded(const ConnectionGraph<Words> &graph, const Set &stones,
                          const Set &carrier, View<Words> &view) {
    view.update(graph, stones, carrier);
    if (view.isConnected)
      return stones;
    Set needed;
    for (const auto &anchor : view.anchors) {
      Set kept = anchor.stones;
      anchor.stones.forEach([&](unsigned stone) {
        if (const std::optional<Set> fewer = joinAsWell(graph, anchor, kept - Set::of(stone)))
          kept = *fewer;
      });
      needed |= kept;
    }
    return needed;
  }

private:
  /// Those of `stones` that do all that the anchor does, if they can.
  static std::optional<Set> joinAsWell(const ConnectionGraph<Words> &graph,
                                       const typename View<Words>::Anchor &anchor,
                                       const Set &stones) {
    const bool isSide = graph.hasTwoSides() && anchor.regions != 0;
    if (!isSide && !stones.any())
      return std::nullopt;
    Set apart = stones;
    const Set start = isSide ? graph.regions[anchor.regions / 2] : Set::of(stones.first());
    bool isAsGood = anchor.liberties.isWithin(graph.spread(start, apart));
    for (unsigned region = 0; region < graph.regions.size() && !isSide; ++region)
      isAsGood &=
          (anchor.regions >> region & 1) == 0 || graph.regions[region].meets(stones - apart);
    return isAsGood ? std::optional(stones - apart) : std::nullopt;
  }

  void place(const Pattern &pattern) {
    const size_t index = numAdded++ % room;
    needs.resize(std::max(needs.size(), index + 1));
    cells.resize(std::max(cells.size(), index / filterWidth + 1));
    needs[index] = pattern.needs;
    cells[index / filterWidth].put(index % filterWidth, pattern.needs | pattern.carrier);
  }
  void take(StringRef records) override {
    forEachRecord<Pattern>(records, [&](const Pattern &pattern) { place(pattern); });
  }
  void list(function_ref<void(StringRef)> emit) const override {
    for (size_t index = 0; index < needs.size(); ++index)
      emit(recordOf(
          Pattern{needs[index], cells[index / filterWidth][index % filterWidth] - needs[index]}));
  }

  const size_t room;
  size_t numAdded = 0;
  std::vector<Set> needs;
  /// Each set has what a pattern needs, and its carrier.
  std::vector<SubsetFilter<Words>> cells;
};

} // namespace gamec::searching
