// If every move takes a free cell, the first stones stay. So the rules are compared with those of a
// positional game on the boards that have these stones.
#include "Game/Positional/MakersGoal.h"

#include "Game/Model/Cases.h"
#include "Game/Model/Valuation.h"
#include "Game/Positional/View.h"
#include "Support/Diagnostic.h"

namespace gamec {
namespace {

/// The boards that agree with what is known of each cell.
class PartialBoard {
public:
  PartialBoard(const Rules &rules, const State &start) : rules(rules) {
    for (Value value : start.values)
      known.add(value == noStone ? anyContent : value);
  }

  Values allowedBy(const Test &test) const { return known[test.variable] & test.allowed; }

  /// Whether each of these boards that meets `given` meets one of the alternatives. None of them
  /// asks for a goal.
  bool implies(const Condition &given, ArrayRef<Condition> alternatives) {
    Tests before;
    for (const Test &test : given.tests)
      before.push_back({test.variable, std::exchange(known[test.variable], allowedBy(test))});
    const bool isImplied =
        llvm::any_of(before, [&](const Test &test) { return known[test.variable].empty(); }) ||
        splitUntilKnown(given.guard, alternatives);
    for (const Test &test : before)
      known[test.variable] = test.allowed;
    return isImplied;
  }
  bool canMeet(const Condition &condition) { return !implies(condition, {}); }

private:
  /// The side of a split that is likelier to hold a counterexample goes first.
  bool splitUntilKnown(Gate given, ArrayRef<Condition> alternatives) {
    Valuation valuation(rules, [&](Variable variable) { return known[variable]; });
    if (valuation.of(given) == Truth::False)
      return true;
    std::vector<Condition> open;
    for (const Condition &alternative : alternatives) {
      if (valuation.holds(alternative))
        return true;
      if (valuation.mayHold(alternative))
        open.push_back(alternative);
    }
    if (open.empty() && valuation.of(given) == Truth::True)
      return false;
    const Test first =
        open.empty() ? valuation.openTestOf(given) : opposite(openTestOf(open[0], valuation));
    return implies({{first}, given}, open) && implies({{opposite(first)}, given}, open);
  }

  static Test opposite(const Test &test) {
    return {test.variable, anyContent.without(test.allowed)};
  }

  static Test openTestOf(const Condition &condition, Valuation &valuation) {
    for (const Test &test : condition.tests)
      if (valuation.of(test) == Truth::Unknown)
        return test;
    return valuation.openTestOf(condition.guard);
  }

  const Rules &rules;
  IdVector<Variable, Values> known;
};

/// The free cell that it takes, if that is all that it ever changes.
std::optional<Cell> soleCellTakenBy(const Action &action, Player player, PartialBoard &board) {
  std::optional<Cell> taken;
  for (const Assignment &assignment : action.effect) {
    auto wasAlways = [&](Value value) {
      return board.implies(action.condition, Condition{{Test{assignment.variable, value}}});
    };
    if (wasAlways(assignment.value))
      continue;
    if (taken || assignment.value != stoneOf(player) || !wasAlways(noStone))
      return std::nullopt;
    taken = cellOf(assignment.variable);
  }
  return taken;
}

bool takesAnyFreeCell(const Rules &rules, const State &start, Player player) {
  PartialBoard board(rules, start);
  IdVector<Cell, Cases> ways(rules.numCells);
  for (const Action &action : rules.roleOf(player).actions) {
    if (!board.canMeet(action.condition))
      continue;
    const std::optional<Cell> cell = soleCellTakenBy(action, player, board);
    if (!cell)
      return false;
    ways[*cell].push_back(action.condition);
  }
  return llvm::all_of(rules.cells(), [&](Cell cell) {
    return board.implies({{Test{variableOf(cell), noStone}}}, ways[cell]);
  });
}

bool haveSameGoal(const Rules &rules, const Condition &a, const Condition &b) {
  return a.guard == b.guard || areSame(*goalOfGate(rules, a.guard, Player::Black),
                                       *goalOfGate(rules, b.guard, Player::Black));
}

/// The case with only its tests for Black's stones. None if the ending is not always met then.
std::optional<Condition> withOwnStonesOnly(const Rules &rules, const Condition &one,
                                           const Cases &ending, PartialBoard &board) {
  Tests own;
  for (const Test &test : one.tests)
    if (board.allowedBy(test) == stoneOf(Player::Black))
      own.push_back({test.variable, stoneOf(Player::Black)});
  Cases ways;
  if (own.size() < one.tests.size())
    for (const Condition &other : ending)
      if (!other.hasGuard() || haveSameGoal(rules, one, other))
        ways.push_back({other.tests});
  return ways.empty() || board.implies({own}, ways) ? std::optional(Condition{own, one.guard})
                                                    : std::nullopt;
}

} // namespace

Expected<std::optional<Goal>> makersGoalOf(Rules rules, const State &start) {
  if (!rules.hasOnlyBoard() || !takesAnyFreeCell(rules, start, Player::Black) ||
      !takesAnyFreeCell(rules, start, Player::White))
    return std::nullopt;
  PartialBoard board(rules, start);
  CaseLister lister(rules);
  std::vector<Ending> endings;
  for (const Ending &ending : rules.roleOf(Player::Black).endings) {
    const std::optional<Cases> cases = lister.multiplyOut(ending.cases, Player::Black, true);
    if (!cases)
      return makeError("cannot tell whether White wins by blocking, since " + describeSizeLimit(),
                       {"say how she wins, as by 'white wins when full'"});
    endings.push_back({ending.result, {}});
    for (const Condition &one : *cases) {
      if (!board.canMeet({one.tests}))
        continue;
      std::optional<Condition> relaxed = withOwnStonesOnly(rules, one, *cases, board);
      if (!relaxed)
        return std::nullopt;
      endings.back().cases.push_back(std::move(*relaxed));
    }
  }
  return monotoneGoalOf(rules, endings, Player::Black);
}

} // namespace gamec
