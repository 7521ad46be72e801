#include "Game/Model/Cases.h"

#include "Game/Positional/View.h"
#include "Support/Diagnostic.h"

#include "llvm/ADT/DenseSet.h"

#include <map>

namespace gamec {

/// A goal of own stones that may have this many cases stays whole, if it may.
constexpr double casesOfALongGoal = 4096;

static bool implies(const Condition &strong, const Condition &weak) {
  return !weak.hasGuard() && llvm::all_of(weak.tests, [&](const Test &test) {
    const auto *own = llvm::partition_point(
        strong.tests, [&](const Test &other) { return other.variable < test.variable; });
    return own != strong.tests.end() && own->variable == test.variable &&
           own->allowed.isSubsetOf(test.allowed);
  });
}

/// Makes `kept` stand for `next` too, if they are the same or test the same one variable.
static bool absorb(const Rules &rules, Condition &kept, const Condition &next) {
  if (kept.hasGuard() || next.hasGuard() || kept.tests.size() != 1 || next.tests.size() != 1)
    return kept == next;
  Test &test = kept.tests[0];
  if (test.variable != next.tests[0].variable)
    return false;
  test.allowed = test.allowed | next.tests[0].allowed;
  if (test.allowed == rules.domainOf(test.variable))
    kept.tests.clear();
  return true;
}

/// The order is the same for either player's copy of a rule that they share.
static Cases withoutRepeats(const Rules &rules, Cases cases, Player viewer) {
  auto testIsLess = [&](const Test &a, const Test &b) {
    return a.variable != b.variable ? a.variable < b.variable
                                    : seenBy(viewer, a.allowed) < seenBy(viewer, b.allowed);
  };
  llvm::stable_sort(cases, [&](const Condition &a, const Condition &b) {
    if (a.hasGuard() != b.hasGuard() || a.tests.size() != b.tests.size())
      return std::pair(a.hasGuard(), a.tests.size()) < std::pair(b.hasGuard(), b.tests.size());
    return std::lexicographical_compare(a.tests.begin(), a.tests.end(), b.tests.begin(),
                                        b.tests.end(), testIsLess);
  });
  Cases kept;
  for (Condition &one : cases) {
    if (kept.empty() || !absorb(rules, kept.back(), one))
      kept.push_back(std::move(one));
    if (kept.back() == Condition())
      return {Condition()};
  }
  return kept;
}

/// Lists the cases of gates. Once `sizeLeft` is spent, what it gives means nothing.
class CaseLister::Product {
public:
  Product(CaseLister &lister, Player player, bool keepsGoals, uint64_t &sizeLeft)
      : lister(lister), player(player), keepsGoals(keepsGoals), sizeLeft(sizeLeft) {}

  Cases of(const Condition &condition) {
    const Count *count = lister.circuit.as<Count>(condition.guard);
    const bool isAnd = count && count->needsAll() && !staysWhole(condition.guard, *count);
    return ofEach(isAnd ? std::vector(count->inputs) : std::vector{condition.guard},
                  condition.tests);
  }

  Cases of(Gate gate) {
    if (!spend(1))
      return {};
    if (const Test *test = lister.circuit.as<Test>(gate))
      return {{{*test}}};
    const Count *found = lister.circuit.as<Count>(gate);
    if (!found || staysWhole(gate, *found))
      return {{{}, gate}};
    // Joining guards adds gates, which may move this one.
    const Count count = *found;
    return count.needsAll() ? ofEach(count.inputs) : ofSome(count);
  }

private:
  bool spend(uint64_t size) { return (sizeLeft -= std::min(sizeLeft, size)) > 0; }

  Cases sorted(Cases cases) const { return withoutRepeats(lister.rules, std::move(cases), player); }

  bool staysWhole(Gate gate, const Count &count) const {
    const Extent extent = lister.extentOf(gate);
    return keepsGoals && count.needed > 1 && extent.isGoalOf[indexOf(player)] &&
           extent.numCases >= casesOfALongGoal;
  }

  Cases ofEach(ArrayRef<Gate> inputs, ArrayRef<Test> given = {}) {
    // What leaves no choice goes first, as it often settles the choices.
    SmallVector<Test, 8> certain(given.begin(), given.end());
    std::vector<Cases> choices;
    for (Gate input : inputs) {
      Cases cases = of(input);
      if (cases.size() == 1 && !cases[0].hasGuard())
        certain.append(cases[0].tests);
      else if (choices.emplace_back(std::move(cases)).empty())
        return {};
    }
    Cases cases;
    if (std::optional<Tests> tests = conjoin(std::move(certain)))
      cases.push_back({std::move(*tests)});
    for (const Cases &choice : choices)
      cases = both(cases, choice);
    return cases;
  }

  Cases ofSome(const Count &count) {
    // By number: the ways in which that many of the inputs so far hold.
    const size_t needed = count.needed;
    std::vector<Cases> ways(needed + 1);
    ways[0].emplace_back();
    for (size_t index = 0; index < count.inputs.size(); ++index) {
      const Cases next = of(count.inputs[index]);
      const size_t fewest = needed - std::min(needed - 1, count.inputs.size() - 1 - index);
      for (size_t number = std::min(needed, index + 1); number >= fewest; --number) {
        llvm::append_range(ways[number], product(ways[number - 1], next));
        if (needed > 1)
          ways[number] = sorted(std::move(ways[number]));
      }
    }
    return sorted(std::move(ways[needed]));
  }

  Cases both(const Cases &firsts, const Cases &seconds) { return sorted(product(firsts, seconds)); }

  Cases product(const Cases &firsts, const Cases &seconds) {
    Cases cases;
    for (const Condition &first : firsts) {
      if (llvm::any_of(seconds, [&](const Condition &second) { return implies(first, second); })) {
        cases.push_back(first);
        continue;
      }
      for (const Condition &second : seconds) {
        SmallVector<Test, 8> tests(first.tests.begin(), first.tests.end());
        tests.append(second.tests);
        if (!spend(1 + tests.size() / 4))
          return {};
        if (std::optional<Tests> joined = conjoin(std::move(tests)))
          cases.push_back({std::move(*joined), lister.gates.all({first.guard, second.guard})});
      }
    }
    return cases;
  }

  CaseLister &lister;
  const Player player;
  const bool keepsGoals;
  uint64_t &sizeLeft;
};

std::vector<Gate> CaseLister::operandsOf(Gate gate, bool isAnd) const {
  std::vector<Gate> operands;
  llvm::SmallDenseSet<uint32_t, 16> seen;
  for (SmallVector<Gate> pending{gate}; !pending.empty();) {
    const Gate next = pending.pop_back_val();
    const Count *count = circuit.as<Count>(next);
    if (!seen.insert(indexOf(next)).second)
      continue;
    if (count && (isAnd ? count->needsAll() : count->needed == 1))
      pending.append(count->inputs.rbegin(), count->inputs.rend());
    else
      operands.push_back(next);
  }
  return operands;
}

/// A value is ruled out if more inputs rule it out than may fail.
std::optional<Tests> CaseLister::impliedBy(const Count &count) {
  auto mayFail = static_cast<int64_t>(count.inputs.size()) - count.needed;
  std::map<std::pair<Variable, Value>, int64_t> failures;
  for (Gate input : count.inputs) {
    const std::optional<Tests> tests = impliedBy(input);
    mayFail -= tests ? 0 : 1;
    for (const Test &test : tests.value_or(Tests()))
      for (Value value : rules.domainOf(test.variable).without(test.allowed))
        ++failures[{test.variable, value}];
  }
  SmallVector<Test, 8> tests;
  for (const auto &[fact, numFailures] : failures)
    if (numFailures > mayFail)
      tests.push_back({fact.first, rules.domainOf(fact.first).without(fact.second)});
  return mayFail < 0 ? std::nullopt : conjoin(std::move(tests));
}

std::optional<Tests> CaseLister::impliedBy(Gate gate) {
  if (const Count *count = circuit.as<Count>(gate))
    return implied.get(gate, [&] { return impliedBy(*count); });
  const Test *test = circuit.as<Test>(gate);
  return test ? Tests{*test} : Tests();
}

std::optional<Condition> CaseLister::conditionOf(Gate gate) {
  SmallVector<Test, 8> tests;
  SmallVector<Gate> rest;
  for (Gate operand : operandsOf(gate, /*isAnd=*/true)) {
    const std::optional<Tests> needed = impliedBy(operand);
    if (!needed)
      return std::nullopt;
    tests.append(*needed);
    if (!circuit.as<Test>(operand))
      rest.push_back(operand);
  }
  std::optional<Tests> joined = conjoin(std::move(tests));
  return joined ? std::optional(Condition{std::move(*joined), gates.all(rest)}) : std::nullopt;
}

CaseLister::Extent CaseLister::extentOf(Gate gate) {
  auto ofCount = [&](const Count &count) {
    const bool isOr = count.needed == 1;
    Extent whole{isOr ? 0.0 : 1.0, 0, {true, true}};
    for (Gate input : count.inputs) {
      const Extent part = extentOf(input);
      whole.numCases = isOr ? whole.numCases + part.numCases
                            : whole.numCases * (part.numCases + (count.needsAll() ? 0 : 1));
      whole.testsPerCase = isOr ? std::max(whole.testsPerCase, part.testsPerCase)
                                : whole.testsPerCase + part.testsPerCase;
      for (Player player : bothPlayers)
        whole.isGoalOf[indexOf(player)] &= part.isGoalOf[indexOf(player)];
    }
    return whole;
  };
  return circuit.visit(
      gate, [&](const Count &count) { return extents.get(gate, [&] { return ofCount(count); }); },
      [&](const Test &test) {
        const Values owned = rules.isCell(test.variable) ? test.allowed : Values();
        return Extent{1, 1, {owned == stoneOf(Player::Black), owned == stoneOf(Player::White)}};
      },
      [](const GoalTest &) {
        return Extent{1, 1, {true, true}};
      });
}

double CaseLister::sizeOfProduct(const Condition &condition) {
  const Extent extent = extentOf(condition.guard);
  return extent.numCases * (extent.testsPerCase + static_cast<double>(condition.tests.size()));
}

Cases CaseLister::ofAction(Gate gate, Player player) {
  // Each case is one more action to try in every position.
  constexpr double mostCases = 8;
  constexpr double mostTests = 256;
  std::optional<Condition> condition = conditionOf(gate);
  if (!condition)
    return {};
  if (!condition->hasGuard() || extentOf(condition->guard).numCases > mostCases ||
      sizeOfProduct(*condition) > mostTests)
    return {std::move(*condition)};
  uint64_t unlimited = UINT64_MAX;
  return Product(*this, player, false, unlimited).of(gate);
}

Cases CaseLister::ofEnding(Gate gate, Player player) {
  // The cases may be a few times the size of the gates.
  double room = 256;
  for (Gate below : circuit.coneOf(gate))
    if (const Count *count = circuit.as<Count>(below))
      room += 4 * static_cast<double>(count->inputs.size());
  uint64_t unlimited = UINT64_MAX;
  Product product(*this, player, false, unlimited);
  Cases cases;
  for (Gate operand : operandsOf(gate, /*isAnd=*/false)) {
    std::optional<Condition> condition = conditionOf(operand);
    if (condition && condition->hasGuard() && sizeOfProduct(*condition) <= room) {
      room -= sizeOfProduct(*condition);
      llvm::append_range(cases, product.of(operand));
    } else if (condition) {
      cases.push_back(std::move(*condition));
    }
  }
  return withoutRepeats(rules, std::move(cases), player);
}

std::optional<Cases> CaseLister::multiplyOut(ArrayRef<Condition> cases, Player player,
                                             bool keepsGoals) {
  auto isListed = [&](const Condition &one) {
    return !one.hasGuard() || circuit.as<GoalTest>(one.guard);
  };
  if (llvm::all_of(cases, isListed))
    return cases.vec();
  Product product(*this, player, keepsGoals, sizeLeft);
  Cases listed;
  for (const Condition &one : cases)
    llvm::append_range(listed, product.of(one));
  if (sizeLeft == 0)
    return std::nullopt;
  return withoutRepeats(rules, std::move(listed), player);
}

std::string describeSizeLimit() {
  return "written out, the rules pass the limit of " + std::to_string(limits::rulebookSize) +
         " tests and changes of cells";
}

static bool turnGuardsIntoGoals(Cases &cases, Player player, const Rules &rules,
                                CircuitBuilder &gates) {
  for (Condition &one : cases) {
    if (!one.hasGuard() || rules.circuit.as<GoalTest>(one.guard))
      continue;
    std::optional<Goal> goal = goalOfGate(rules, one.guard, player);
    if (!goal)
      return false;
    one.guard = gates.goal(player, std::move(*goal));
  }
  return true;
}

Expected<Question> multipliedOut(Question question, uint64_t mostSize) {
  Rules rules = *question.rules;
  CaseLister lister(rules, mostSize);
  IdVector<Move, Move> origins;
  for (Player player : bothPlayers) {
    Role &role = rules.roleOf(player);
    const IdVector<Move, Action> actions = std::exchange(role.actions, {});
    for (Move move : actions.ids()) {
      std::optional<Cases> cases = lister.multiplyOut(actions[move].condition, player, false);
      if (!cases)
        return makeError(describeSizeLimit());
      for (Condition &one : *cases)
        role.actions.add({actions[move].name, std::move(one), actions[move].effect});
      if (player == question.mover())
        origins.resize(role.actions.size(), move);
    }
    for (Ending &ending : role.endings) {
      std::optional<Cases> cases = lister.multiplyOut(ending.cases, player, true);
      if (!cases || !turnGuardsIntoGoals(*cases, player, rules, lister.gates))
        return makeError(describeSizeLimit());
      ending.cases = std::move(*cases);
    }
  }
  replaceRules(question, std::move(rules), origins);
  return question;
}

} // namespace gamec
