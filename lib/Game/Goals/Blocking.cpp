// Own so much that the other cells cannot meet a goal: Breaker's side of any game.
#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Diagnostic.h"

namespace gamec {
namespace {

class BlockingKind final : public GoalKind<BlockingGoal> {
  KindFacts facts() const override {
    return {"blocking", /*version=*/2, /*isMonotone=*/true, /*keepsStones=*/false,
            /*listsOnlyMinimal=*/true};
  }

  ArrayRef<Goal> parts(const BlockingGoal &term) const override { return term.blocked; }

  bool holds(const BlockingGoal &term, const CellSet &owned) const override {
    return !gamec::holds(term.blocked, owned.complement());
  }

  Goal restrict(const BlockingGoal &term, const Restriction &restriction) const override {
    return goalOf(BlockingGoal{restriction.ofOpponent().apply(term.blocked)});
  }

  /// To block is to own some cell of each minimal set, however large that is.
  bool listSets(const BlockingGoal &term, SetCollector &collector) const override {
    const CellSet none(collector.owned.boardSize());
    const std::optional<Lists<Cell>> sets =
        SetCollector(none, none.boardSize(), collector.effort).list(term.blocked);
    if (!sets || !collector.effort.spend(100 * sets->size()))
      return false;
    AtLeastGoal each{static_cast<uint32_t>(sets->size()), {}};
    for (ArrayRef<Cell> set : *sets) {
      SetsGoal anyCell;
      for (Cell cell : set)
        anyCell.sets.add(cell);
      each.parts.push_back(goalOf(std::move(anyCell)));
    }
    return kindOf(each).listSets(each, collector);
  }

  bool addBlocks(const BlockingGoal &term, Blocks &blocks) const override {
    return gamec::addBlocks(term.blocked, blocks);
  }

  void print(const BlockingGoal &term, const GoalPrinter &printer) const override {
    printer.part(term.blocked);
  }

  BlockingGoal parse(GoalReader &reader) const override { return {reader.part()}; }

  std::string summary(const BlockingGoal &term) const override {
    return "blocking " + (term.blocked.size() == 1
                              ? summaryOf(term.blocked[0])
                              : std::to_string(term.blocked.size()) + " goals");
  }

  void verify(const BlockingGoal &term, GoalVerifier &verifier) const override {
    // The stones that such a goal keeps would be the other player's.
    verifier.require(
        !hasTermWhere(term.blocked,
                      [](const GoalTerm &inner) { return factsOf(inner).keepsStones; }),
        "a shape can be blocked only as the list of its placements");
  }

  bool areSame(const BlockingGoal &a, const BlockingGoal &b) const override {
    return gamec::areSame(a.blocked, b.blocked);
  }

  uint64_t storage(const BlockingGoal &) const override { return 0; }
};

} // namespace

const GoalKind<BlockingGoal> &kindOf(const BlockingGoal &) {
  static const BlockingKind kind;
  return kind;
}

Expected<Goal> blockerOf(const Goal &goal, size_t numCells) {
  if (const auto *path = soleTerm<PathGoal>(goal))
    return goalOf(CutGoal{path->network});
  if (const auto *cut = soleTerm<CutGoal>(goal))
    return goalOf(PathGoal{cut->network});
  if (const auto *blocking = soleTerm<BlockingGoal>(goal))
    return blocking->blocked;
  BlockingGoal blocking{goal};
  if (!listShapes(blocking.blocked, CellSet(numCells), ExpansionLimits::utmost(numCells)))
    return makeError("a shape to be blocked has more placements than the limit of " +
                     Twine(limits::expandedSets));
  return goalOf(std::move(blocking));
}

} // namespace gamec
