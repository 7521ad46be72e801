#include "Elaborate/Cases.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Shapes.h"

namespace gamec::elab {
namespace {

using rulebook::Case;
using rulebook::Condition;
using rulebook::Contents;
using rulebook::Test;

/// A count of own stones with this many cases stays whole, if it may.
constexpr uint64_t tooManyCases = 4096;

CaseBound mostCasesOfCount(const AtLeastGoal &counted) {
  const bool isEach = counted.count == counted.parts.size();
  CaseBound bound{1, false};
  for (const Goal &part : counted.parts) {
    const CaseBound ofPart = mostCasesOf(part);
    bound.count = std::min(tooManyCases, bound.count * (ofPart.count + (isEach ? 0 : 1)));
    bound.isSymbolic |= ofPart.isSymbolic;
  }
  return bound;
}

CaseBound mostCasesOfTerm(const GoalTerm &term) {
  constexpr CaseBound symbolic{tooManyCases, true};
  return match(
      term,
      [](const SetsGoal &listed) {
        return CaseBound{listed.sets.size(), false};
      },
      [](const ShapeGoal &shape) {
        const size_t numCells =
            shape.relations.empty() ? tooManyCases : shape.relations[0].numCells();
        return CaseBound{shape.patterns.size() * numCells, false};
      },
      [](const AtLeastGoal &counted) { return mostCasesOfCount(counted); },
      [&](const PathGoal &) { return symbolic; }, [&](const CutGoal &) { return symbolic; },
      [&](const GroupGoal &) { return symbolic; }, [&](const BlockingGoal &) { return symbolic; });
}

bool implies(const Case &strong, const Case &weak) {
  return !weak.goal && llvm::all_of(weak.condition, [&](Test test) {
    return (rulebook::allowedOn(strong.condition, test.cell) & ~test.allowed) == Contents::None;
  });
}

Goal bothGoals(Goal first, const Goal &second) {
  const auto *counted = soleTerm<AtLeastGoal>(first);
  AtLeastGoal each = counted && counted->count == counted->parts.size()
                         ? *counted
                         : AtLeastGoal{1, {std::move(first)}};
  each.parts.push_back(second);
  ++each.count;
  return {std::move(each)};
}

bool comesBefore(const Case &a, const Case &b) {
  if (a.goal.has_value() != b.goal.has_value())
    return b.goal.has_value();
  if (a.condition.size() != b.condition.size())
    return a.condition.size() < b.condition.size();
  return std::lexicographical_compare(
      a.condition.begin(), a.condition.end(), b.condition.begin(), b.condition.end(),
      [](Test x, Test y) { return std::pair(x.cell, x.allowed) < std::pair(y.cell, y.allowed); });
}

/// Makes `kept` stand for `next` too, if they are the same or test the same one cell.
bool absorb(Case &kept, const Case &next) {
  if (kept.goal || next.goal)
    return false;
  if (kept.condition.size() != 1 || next.condition.size() != 1)
    return kept.condition == next.condition;
  Test &test = kept.condition[0];
  if (test.cell != next.condition[0].cell)
    return false;
  test.allowed = test.allowed | next.condition[0].allowed;
  if (test.allowed == Contents::Any)
    kept.condition.clear();
  return true;
}

Cases withoutRepeats(Cases cases) {
  llvm::stable_sort(cases, comesBefore);
  Cases kept;
  for (Case &one : cases) {
    if (kept.empty() || !absorb(kept.back(), one))
      kept.push_back(std::move(one));
    if (kept.back().condition.empty() && !kept.back().goal)
      return {Case()};
  }
  return kept;
}

/// Each function lists the ways in which something is met or, if `isMet` is false, is not.
class CaseLister {
public:
  CaseLister(Evaluator &eval, Player viewer, Symbolic symbolic, StringRef where)
      : eval(eval), viewer(viewer), symbolic(symbolic), where(where) {}

  Cases ofValue(const GoalValue &goal, bool isMet) {
    if (const auto *test = std::get_if<CellTest>(&goal.tests))
      return ofTest(test->cells,
                    test->isByColor ? rulebook::seenBy(viewer, test->allowed) : test->allowed,
                    isMet);
    const auto *combination = std::get_if<Combination>(&goal.tests);
    if (!combination)
      return ofGoal(goal.terms, isMet);
    isMet = isMet != combination->isNegated;
    return ofCount(combination->count, combination->parts.size(), isMet,
                   [&](size_t index) { return ofValue(*combination->parts[index], isMet); });
  }

private:
  /// A list of cases that knows its size.
  struct Pile {
    Cases cases;
    uint64_t size = 0;
  };

  void add(Pile &pile, Case one) {
    uint64_t size = 1 + one.condition.size();
    if (one.goal)
      for (const GoalTerm &term : *one.goal)
        size += storageOf(term);
    requireSmallRulebook(pile.size += size, where);
    eval.budget.spend(size, where);
    pile.cases.push_back(std::move(one));
  }

  Cases ofTest(ArrayRef<Cell> cells, Contents allowed, bool isMet) {
    Pile pile;
    Condition all;
    for (Cell cell : cells)
      if (isMet)
        all.push_back({cell, allowed});
      else
        add(pile, {{{cell, ~allowed}}});
    if (isMet)
      add(pile, {std::move(all)});
    return std::move(pile.cases);
  }

  Cases ofGoal(const Goal &goal, bool isMet) {
    return ofCount(1, goal.size(), isMet, [&](size_t index) { return ofTerm(goal[index], isMet); });
  }

  Cases ofSets(const Lists<Cell> &sets, bool isMet) {
    return ofCount(1, sets.size(), isMet,
                   [&](size_t index) { return ofTest(sets[index], Contents::Own, isMet); });
  }

  Cases ofTerm(const GoalTerm &term, bool isMet) {
    const bool mayStayWhole = isMet && symbolic == Symbolic::Allowed;
    auto whole = [&] {
      Pile pile;
      requireSmallRulebook(mayStayWhole ? 0 : UINT64_MAX, where);
      add(pile, {{}, Goal{term}});
      return std::move(pile.cases);
    };
    return match(
        term, [&](const SetsGoal &listed) { return ofSets(listed.sets, isMet); },
        [&](const ShapeGoal &shape) {
          const std::optional<Lists<Cell>> sets = placementsOf(shape);
          return sets ? ofSets(*sets, isMet) : whole();
        },
        [&](const AtLeastGoal &counted) {
          if (const CaseBound bound = mostCasesOfCount(counted);
              bound.isSymbolic || (mayStayWhole && bound.count >= tooManyCases))
            return whole();
          return ofCount(counted.count, counted.parts.size(), isMet,
                         [&](size_t index) { return ofGoal(counted.parts[index], isMet); });
        },
        [&](const PathGoal &) { return whole(); }, [&](const CutGoal &) { return whole(); },
        [&](const GroupGoal &) { return whole(); }, [&](const BlockingGoal &) { return whole(); });
  }

  /// None if they are too many.
  std::optional<Lists<Cell>> placementsOf(const ShapeGoal &shape) {
    constexpr uint64_t allowance = limits::rulebookSize / 4;
    uint64_t left = allowance;
    Lists<Cell> sets;
    auto addSet = [&](ArrayRef<Cell> points) {
      CellList cells(points.begin(), points.end());
      normalize(cells);
      sets.add(cells);
      left -= std::min<uint64_t>(left, cells.size());
      return left > 0;
    };
    const CellSet board = CellSet::all(eval.board.size());
    const bool isComplete = llvm::all_of(shape.patterns, [&](const Pattern &pattern) {
      return forEachPlacement(shape, pattern, board, left, addSet);
    });
    eval.budget.spend(allowance - left, where);
    return isComplete ? std::optional(std::move(sets)) : std::nullopt;
  }

  /// Of "at least `count` of the parts". `part` lists each with the same `isMet`.
  Cases ofCount(size_t count, size_t numParts, bool isMet, function_ref<Cases(size_t)> part) {
    eval.budget.spend(1 + numParts, where);
    const size_t needed = isMet ? count : numParts + 1 - count;
    if (needed == numParts)
      return ofEach(numParts, part);
    if (needed != 1)
      return ofSeveral(needed, numParts, part);
    Pile pile;
    for (size_t index = 0; index < numParts; ++index)
      for (Case &one : part(index))
        add(pile, std::move(one));
    return withoutRepeats(std::move(pile.cases));
  }

  Cases ofEach(size_t numParts, function_ref<Cases(size_t)> part) {
    // What leaves no choice goes first, as it often settles the choices.
    std::vector<Test> certain;
    std::vector<Cases> choices;
    for (size_t index = 0; index < numParts; ++index) {
      Cases cases = part(index);
      if (cases.size() == 1 && !cases[0].goal)
        llvm::append_range(certain, cases[0].condition);
      else if (choices.emplace_back(std::move(cases)).empty())
        return {};
    }
    Cases cases;
    if (std::optional<Condition> condition = rulebook::conjoin(std::move(certain)))
      cases.push_back({std::move(*condition)});
    for (const Cases &choice : choices) {
      Pile pile;
      addProduct(pile, cases, choice);
      cases = withoutRepeats(std::move(pile.cases));
    }
    return cases;
  }

  Cases ofSeveral(size_t needed, size_t numParts, function_ref<Cases(size_t)> part) {
    // By number: the ways in which that many of the parts so far hold.
    std::vector<Cases> ways(needed + 1);
    ways[0].emplace_back();
    for (size_t index = 0; index < numParts; ++index) {
      const Cases next = part(index);
      const size_t fewest = needed - std::min(needed - 1, numParts - 1 - index);
      for (size_t number = std::min(needed, index + 1); number >= fewest; --number) {
        Pile pile;
        for (Case &one : ways[number])
          add(pile, std::move(one));
        addProduct(pile, ways[number - 1], next);
        ways[number] = withoutRepeats(std::move(pile.cases));
      }
    }
    return std::move(ways[needed]);
  }

  void addProduct(Pile &pile, const Cases &firsts, const Cases &seconds) {
    for (const Case &first : firsts) {
      eval.budget.spend(1 + seconds.size(), where);
      if (llvm::any_of(seconds, [&](const Case &second) { return implies(first, second); })) {
        add(pile, first);
        continue;
      }
      for (const Case &second : seconds)
        addBoth(pile, first, second);
    }
  }

  void addBoth(Pile &pile, const Case &first, const Case &second) {
    std::vector<Test> tests = first.condition;
    llvm::append_range(tests, second.condition);
    const size_t numTests = tests.size();
    std::optional<Condition> condition = rulebook::conjoin(std::move(tests));
    if (!condition)
      return eval.budget.spend(numTests, where);
    add(pile,
        {std::move(*condition), first.goal && second.goal ? bothGoals(*first.goal, *second.goal)
                                : first.goal              ? first.goal
                                                          : second.goal});
  }

  Evaluator &eval;
  const Player viewer;
  const Symbolic symbolic;
  const StringRef where;
};

} // namespace

CaseBound mostCasesOf(const Goal &goal) {
  CaseBound bound;
  for (const GoalTerm &term : goal) {
    const CaseBound ofTerm = mostCasesOfTerm(term);
    bound.count = std::min(tooManyCases, bound.count + ofTerm.count);
    bound.isSymbolic |= ofTerm.isSymbolic;
  }
  return bound;
}

void requireSmallRulebook(uint64_t size, StringRef where) {
  if (size > limits::rulebookSize)
    fail(where, "written out, the rules pass the limit of " + Twine(limits::rulebookSize) +
                    " tests and changes of cells");
}

Cases listCases(Evaluator &eval, const GoalValue &goal, Player viewer, Symbolic symbolic,
                StringRef where) {
  return CaseLister(eval, viewer, symbolic, where).ofValue(goal, /*isMet=*/true);
}

} // namespace gamec::elab
