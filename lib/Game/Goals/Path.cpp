// Own every cell of some path.
#include "Game/Goals/NetworkKind.h"
#include "Game/Positional/PositionalGame.h"

namespace gamec {
namespace {

class PathKind final : public NetworkKind<PathGoal> {
  KindFacts facts() const override {
    return {"path", /*version=*/1, /*isMonotone=*/true, /*keepsStones=*/false,
            /*listsOnlyMinimal=*/true};
  }

  bool holds(const PathGoal &term, const CellSet &owned) const override {
    return connects(term.network, owned);
  }

  Goal restrict(const PathGoal &term, const Restriction &restriction) const override {
    return goalOf(PathGoal{restriction.apply(term.network)});
  }

  bool listSets(const PathGoal &term, SetCollector &collector) const override {
    const auto network = without(term.network, collector.owned, collector.owned);
    return network && forEachMinimalPath(*network, collector.maxSize, collector.effort.workLeft,
                                         collector.adder());
  }

  /// A cell stays if it is near enough to both ends, unless a search of bounded effort shows that
  /// no minimal path runs through it.
  CellSet usefulCells(const PathGoal &term, const CellSet &, size_t maxSize) const override {
    uint64_t work = pruningWork;
    return cellsOnMinimalPaths(term.network, maxSize, work);
  }
};

} // namespace

const GoalKind<PathGoal> &kindOf(const PathGoal &) {
  static const PathKind kind;
  return kind;
}

} // namespace gamec
