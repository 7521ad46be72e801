#include "Game/Model/Valuation.h"

namespace gamec {

Truth Valuation::of(const Test &test) const {
  const Values values = possible(test.variable);
  return !values.overlaps(test.allowed)    ? Truth::False
         : values.isSubsetOf(test.allowed) ? Truth::True
                                           : Truth::Unknown;
}

Truth Valuation::of(const Count &count) {
  size_t numTrue = 0;
  size_t numPossible = count.inputs.size();
  for (Gate input : count.inputs) {
    if (numTrue >= count.needed || numPossible < count.needed)
      break;
    const Truth truth = of(input);
    numTrue += truth == Truth::True ? 1 : 0;
    numPossible -= truth == Truth::False ? 1 : 0;
  }
  return numTrue >= count.needed      ? Truth::True
         : numPossible < count.needed ? Truth::False
                                      : Truth::Unknown;
}

Truth Valuation::of(const GoalTest &asked) const {
  CellSet mayOwn(rules.numCells);
  CellSet owns = mayOwn;
  for (Cell cell : rules.cells()) {
    const Truth truth = of(Test{variableOf(cell), stoneOf(asked.owner)});
    if (truth != Truth::False)
      mayOwn.insert(cell);
    if (truth == Truth::True)
      owns.insert(cell);
  }
  if (!gamec::holds(*asked.goal, mayOwn))
    return Truth::False;
  return owns == mayOwn || gamec::holds(*asked.goal, owns) ? Truth::True : Truth::Unknown;
}

Truth Valuation::of(Gate gate) {
  if (gate == trueGate)
    return Truth::True;
  if (const Test *test = rules.circuit.as<Test>(gate))
    return of(*test);
  return memo.get(
      gate, [&] { return rules.circuit.visit(gate, [&](const auto &kind) { return of(kind); }); });
}

Truth Valuation::of(const Condition &condition) {
  Truth least = Truth::True;
  for (const Test &test : condition.tests)
    if ((least = std::min(least, of(test))) == Truth::False)
      return least;
  return std::min(least, of(condition.guard));
}

Test Valuation::openTestOf(Gate gate) {
  while (const Count *count = rules.circuit.as<Count>(gate))
    gate = *llvm::find_if(count->inputs, [&](Gate input) { return of(input) == Truth::Unknown; });
  return *rules.circuit.as<Test>(gate);
}

} // namespace gamec
