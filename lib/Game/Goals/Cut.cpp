// Own some cell of every path.
#include "Game/Goals/NetworkKind.h"
#include "Game/Positional/PositionalGame.h"

namespace gamec {
namespace {

class CutKind final : public NetworkKind<CutGoal> {
  KindFacts facts() const override {
    return {"cut", /*version=*/1, /*isMonotone=*/true, /*keepsStones=*/false,
            /*listsOnlyMinimal=*/true};
  }

  bool holds(const CutGoal &term, const CellSet &owned) const override {
    return !connects(term.network, owned.complement());
  }

  Goal restrict(const CutGoal &term, const Restriction &restriction) const override {
    return goalOf(CutGoal{restriction.ofOpponent().apply(term.network)});
  }

  bool listSets(const CutGoal &term, SetCollector &collector) const override {
    const auto network =
        without(term.network, collector.owned, CellSet(collector.owned.boardSize()));
    return network && forEachMinimalCut(*network, collector.maxSize, collector.effort.workLeft,
                                        collector.adder());
  }
};

} // namespace

const GoalKind<CutGoal> &kindOf(const CutGoal &) {
  static const CutKind kind;
  return kind;
}

} // namespace gamec
