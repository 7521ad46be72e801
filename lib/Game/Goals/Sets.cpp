// Own every cell of one listed set.
#include "Game/Goals/Kind.h"

namespace gamec {
namespace {

class SetsKind final : public GoalKind<SetsGoal> {
  KindFacts facts() const override {
    return {"sets", /*version=*/1, /*isMonotone=*/true, /*keepsStones=*/false,
            /*listsOnlyMinimal=*/false};
  }

  static bool isWithin(ArrayRef<Cell> set, const CellSet &cells) {
    return llvm::all_of(set, [&](Cell cell) { return cells.contains(cell); });
  }

  bool holds(const SetsGoal &term, const CellSet &owned) const override {
    return llvm::any_of(term.sets, [&](ArrayRef<Cell> set) { return isWithin(set, owned); });
  }

  Goal restrict(const SetsGoal &term, const Restriction &restriction) const override {
    const CellSet available = restriction.available();
    SetsGoal left;
    for (ArrayRef<Cell> set : term.sets)
      if (isWithin(set, available))
        left.sets.add(restriction.apply(set));
    return goalOf(std::move(left));
  }

  bool listSets(const SetsGoal &term, SetCollector &collector) const override {
    return llvm::all_of(term.sets, collector.adder());
  }

  void print(const SetsGoal &term, const GoalPrinter &printer) const override {
    printer.block([&](const GoalPrinter &inner) {
      for (ArrayRef<Cell> set : term.sets)
        inner.list("set", set);
    });
  }

  SetsGoal parse(GoalReader &reader) const override {
    SetsGoal term;
    for (reader.in.expect("{"); reader.in.before("}");)
      term.sets.add(reader.list("set"));
    return term;
  }

  std::string summary(const SetsGoal &term) const override {
    return std::to_string(term.sets.size()) + " sets";
  }

  void verify(const SetsGoal &term, GoalVerifier &verifier) const override {
    for (ArrayRef<Cell> set : term.sets)
      verifier.check(set);
  }

  bool areSame(const SetsGoal &a, const SetsGoal &b) const override { return a.sets == b.sets; }

  uint64_t storage(const SetsGoal &term) const override {
    return term.sets.flat().size() + term.sets.size();
  }
};

} // namespace

const GoalKind<SetsGoal> &kindOf(const SetsGoal &) {
  static const SetsKind kind;
  return kind;
}

} // namespace gamec
