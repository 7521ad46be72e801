// Meet at least so many of some goals. With all of them it is their conjunction.
#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"

namespace gamec {
namespace {

/// Adds to `sets` each union of one of `first` and one of `second`, and keeps the minimal ones.
bool addUnions(const Lists<Cell> &first, const Lists<Cell> &second, SetCollector &collector,
               Lists<Cell> &sets) {
  ListingEffort &effort = collector.effort;
  CellList both;
  for (ArrayRef<Cell> a : first) {
    auto isInside = [&](ArrayRef<Cell> b) {
      return std::includes(a.begin(), a.end(), b.begin(), b.end());
    };
    if (!effort.spend(2 * (second.size() * (4 + a.size()) + second.flat().size())))
      return false;
    if (llvm::any_of(second, isInside)) {
      sets.add(a);
      continue;
    }
    for (ArrayRef<Cell> b : second) {
      both.clear();
      std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
      if (both.size() <= collector.maxSize)
        sets.add(both);
    }
  }
  std::optional<Lists<Cell>> minimal;
  if (effort.spend(40 * (2 + sets.size()) + 8 * sets.flat().size()))
    minimal = minimalSets(sets, effort.workLeft);
  if (minimal)
    sets = std::move(*minimal);
  return minimal && effort.allows(sets);
}

class AtLeastKind final : public GoalKind<AtLeastGoal> {
  KindFacts facts() const override {
    return {"at-least", /*version=*/2, /*isMonotone=*/true, /*keepsStones=*/false,
            /*listsOnlyMinimal=*/true};
  }

  ArrayRef<Goal> parts(const AtLeastGoal &term) const override { return term.parts; }

  bool holds(const AtLeastGoal &term, const CellSet &owned) const override {
    size_t needed = term.count;
    for (size_t left = term.parts.size(); needed != 0 && needed <= left; --left)
      needed -= gamec::holds(term.parts[left - 1], owned) ? 1 : 0;
    return needed == 0;
  }

  Goal restrict(const AtLeastGoal &term, const Restriction &restriction) const override {
    AtLeastGoal left{term.count, {}};
    for (const Goal &part : term.parts) {
      if (gamec::holds(part, restriction.owned))
        --left.count;
      else if (Goal rest = restriction.apply(part); !rest.empty())
        left.parts.push_back(std::move(rest));
    }
    return left.parts.size() == 1 ? std::move(left.parts[0]) : goalOf(std::move(left));
  }

  /// Part by part (Berge), with the minimal sets that meet each number of the parts so far.
  bool listSets(const AtLeastGoal &term, SetCollector &collector) const override {
    std::vector<Lists<Cell>> meeting(term.count + 1);
    meeting[0].add({});
    for (size_t index = 0; index < term.parts.size(); ++index) {
      const std::optional<Lists<Cell>> sets =
          SetCollector(collector.owned, collector.maxSize, collector.effort)
              .list(term.parts[index]);
      if (!sets)
        return false;
      // With fewer parts met so far, the rest would not suffice.
      const size_t partsLeft = term.parts.size() - index - 1;
      const size_t fewest = term.count - std::min<size_t>(term.count - 1, partsLeft);
      for (size_t count = std::min<size_t>(term.count, index + 1); count >= fewest; --count)
        if (!addUnions(meeting[count - 1], *sets, collector, meeting[count]))
          return false;
      if (fewest > 1)
        meeting[fewest - 1] = {};
    }
    return llvm::all_of(meeting.back(), collector.adder());
  }

  CellSet usefulCells(const AtLeastGoal &term, const CellSet &owned,
                      size_t maxSize) const override {
    if (std::optional<CellSet> exact = cellsOfMinimalSets({term}, owned, maxSize))
      return std::move(*exact);
    CellSet cells(owned.boardSize());
    for (const Goal &part : term.parts)
      for (const GoalTerm &inner : part)
        if (cells.count() != cells.boardSize())
          cells |= gamec::usefulCells(inner, owned, maxSize);
    return cells;
  }

  void print(const AtLeastGoal &term, const GoalPrinter &printer) const override {
    printer.out << ' ' << term.count;
    printer.block([&](const GoalPrinter &inner) {
      for (const Goal &part : term.parts) {
        inner.line() << "part";
        inner.part(part);
      }
    });
  }

  AtLeastGoal parse(GoalReader &reader) const override {
    AtLeastGoal term{reader.in.number(UINT32_MAX), {}};
    for (reader.in.expect("{"); reader.in.before("}");) {
      reader.in.expect("part");
      term.parts.push_back(reader.part());
    }
    return term;
  }

  std::string summary(const AtLeastGoal &term) const override {
    return (Twine(term.count) + " of " + Twine(term.parts.size()) + " goals").str();
  }

  void verify(const AtLeastGoal &term, GoalVerifier &verifier) const override {
    verifier.require(term.count >= 1 && term.count <= term.parts.size(),
                     "a count must be from one to the number of its goals");
  }

  bool areSame(const AtLeastGoal &a, const AtLeastGoal &b) const override {
    return a.count == b.count &&
           std::equal(a.parts.begin(), a.parts.end(), b.parts.begin(), b.parts.end(),
                      [](const Goal &x, const Goal &y) { return gamec::areSame(x, y); });
  }

  uint64_t storage(const AtLeastGoal &term) const override {
    return term.parts.size() * sizeof(Goal) / 4;
  }
};

} // namespace

const GoalKind<AtLeastGoal> &kindOf(const AtLeastGoal &) {
  static const AtLeastKind kind;
  return kind;
}

} // namespace gamec
