#include "Search/General/MaskedCircuit.h"

#include <map>

namespace gamec::searching {

/// The values with which `test` has `truth` for good.
static Values settlingValues(const Test &test, bool truth, const Rules &rules,
                             const Transitions &transitions) {
  const Values others = rules.domainOf(test.variable).without(test.allowed);
  return transitions.cutOff(truth ? Test{test.variable, others} : test, bothPlayers);
}

static MaskedGate maskCount(const Count &count, const Rules &rules, const BitLayout &layout,
                            const Transitions &transitions) {
  MaskedGate masked;
  masked.needed = static_cast<int>(count.needed);
  std::map<Variable, int> numTestsOn;
  // A second test of a variable goes to a second mask of its word.
  std::map<std::pair<uint32_t, int>, CountedTests> masks;
  for (Gate input : count.inputs) {
    if (const Test *test = rules.circuit.as<Test>(input)) {
      const int rank = ++numTestsOn[test->variable];
      CountedTests &tests = masks[{layout.wordOf(test->variable), rank}];
      tests.word = layout.wordOf(test->variable);
      tests.allowed |= layout.bitsOf(test->variable, test->allowed);
      tests.tested |= layout.allBitsOf(test->variable);
      for (bool truth : {false, true})
        tests.settling[truth] |=
            layout.bitsOf(test->variable, settlingValues(*test, truth, rules, transitions));
      masked.mostOnOne = std::max(masked.mostOnOne, rank);
      ++masked.numTests;
    } else {
      masked.others.push_back(input);
    }
  }
  llvm::append_range(masked.tests, llvm::make_second_range(masks));
  return masked;
}

static SmallVector<Mask> supportOf(ArrayRef<Gate> cone, const Rules &rules,
                                   const BitLayout &layout) {
  std::vector<Variable> variables;
  for (Gate gate : cone) {
    if (const Test *test = rules.circuit.as<Test>(gate))
      variables.push_back(test->variable);
    else if (rules.circuit.as<GoalTest>(gate))
      llvm::append_range(variables, IdRange<Variable>(rules.numCells));
  }
  normalize(variables);
  SmallVector<Mask> support;
  for (Variable variable : variables)
    layout.partFor(variable, support).tested |= layout.allBitsOf(variable);
  return support;
}

static std::optional<bool> usualSettlement(ArrayRef<Gate> cone, const Rules &rules,
                                           const Transitions &transitions) {
  std::array<size_t, 2> numTests = {};
  for (Gate gate : cone) {
    if (rules.circuit.as<GoalTest>(gate))
      return std::nullopt;
    if (const Test *test = rules.circuit.as<Test>(gate))
      for (bool truth : {false, true})
        numTests[truth] += settlingValues(*test, truth, rules, transitions).empty() ? 0 : 1;
  }
  if (numTests[false] + numTests[true] == 0)
    return std::nullopt;
  return numTests[true] > numTests[false];
}

IdVector<Gate, MaskedGate> maskCircuit(const Rules &rules, const BitLayout &layout,
                                       const Transitions &transitions) {
  std::vector<Gate> roots = rules.roots();
  normalize(roots);
  IdVector<Gate, MaskedGate> gates(indexOf(roots.empty() ? trueGate : roots.back()) + 1);
  for (Gate gate : rules.circuit.coneOf(roots)) {
    const Count *count = rules.circuit.as<Count>(gate);
    if (const auto *asked = rules.circuit.as<GoalTest>(gate))
      gates[gate].goal = asked;
    else
      gates[gate] = maskCount(count ? *count : Count{1, {gate}}, rules, layout, transitions);
  }
  for (Gate root : roots) {
    const std::vector<Gate> cone = rules.circuit.coneOf(root);
    gates[root].support = supportOf(cone, rules, layout);
    gates[root].settlesAs = usualSettlement(cone, rules, transitions);
  }
  return gates;
}

bool GateEvaluator::meets(const GoalTest &asked) const {
  CellSet stones(rules.numCells);
  for (Cell cell : rules.cells())
    if (layout.valuesOn(board, variableOf(cell)) == stoneOf(asked.owner))
      stones.insert(cell);
  return gamec::holds(*asked.goal, stones);
}

bool GateEvaluator::holds(Gate id) {
  const MaskedGate &gate = gates[id];
  if (gate.others.empty() && !gate.goal)
    return missingInputs(gate) <= 0;
  Known &memo = known[id];
  if (std::exchange(memo.truthStamp, stamp) == stamp)
    return memo.holds;
  int missing = missingInputs(gate);
  for (ArrayRef<Gate> left = gate.others; missing > 0 && missing <= static_cast<int>(left.size());
       left = left.drop_front())
    missing -= holds(left.front()) ? 1 : 0;
  return memo.holds = gate.goal ? meets(*gate.goal) : missing <= 0;
}

bool GateEvaluator::isSettled(Gate id, bool truth) {
  const MaskedGate &gate = gates[id];
  Known &memo = known[id];
  if (std::exchange(memo.settledStamp[truth], stamp) == stamp)
    return memo.isSettled[truth];
  int missing =
      truth ? gate.needed : gate.numTests + static_cast<int>(gate.others.size()) - gate.needed + 1;
  for (const CountedTests &tests : gate.tests)
    missing -= __builtin_popcountll(board[tests.word] & tests.settling[truth]);
  for (ArrayRef<Gate> left = gate.others; missing > 0 && missing <= static_cast<int>(left.size());
       left = left.drop_front())
    missing -= isSettled(left.front(), truth) ? 1 : 0;
  return memo.isSettled[truth] = missing <= 0;
}

void GateEvaluator::includeUnsettled(Gate id, bool truth, Board &variables) {
  if (std::exchange(known[id].includedStamp[truth], stamp) == stamp || isSettled(id, truth))
    return;
  for (const CountedTests &tests : gates[id].tests)
    variables[tests.word] |= tests.tested;
  for (Gate other : gates[id].others)
    includeUnsettled(other, truth, variables);
}

int GateEvaluator::distance(Gate id) {
  const MaskedGate &gate = gates[id];
  Known &memo = known[id];
  if (gate.goal || std::exchange(memo.distanceStamp, stamp) == stamp)
    return memo.distance;
  const int missing = missingInputs(gate);
  const auto numOthers = static_cast<int>(gate.others.size());
  int least = (std::max(missing - numOthers, 0) + gate.mostOnOne - 1) / gate.mostOnOne;
  // One change may serve all the other inputs at once, so only one of them can count.
  if (gate.needed == gate.numTests + numOthers) {
    for (Gate other : gate.others)
      least = std::max(least, distance(other));
  } else if (missing > 0 && numOthers > 0) {
    int nearest = missing + gate.numTests > gate.needed ? 1 : INT_MAX;
    for (Gate other : gate.others)
      nearest = std::min(nearest, distance(other));
    least = std::max(least, nearest);
  }
  return memo.distance = least;
}

} // namespace gamec::searching
