#include "Encode/Rules/Logic.h"

#include "Encode/Core/Codes.h"

namespace gamec::ruleplay {

Var Logic::declare(const Twine &name, Sort sort, Stage stage, Quantifier quantifier) {
  const Var variable = play.declare(name, sort, quantifier);
  stages.resize(play.variables.size());
  stages[variable] = stage;
  return variable;
}

std::vector<Var> Logic::declareBits(const Twine &name, size_t count, Stage stage,
                                    Quantifier quantifier) {
  std::vector<Var> bits;
  while (size_t{1} << bits.size() < count)
    bits.push_back(declare(name + "." + Twine(bits.size()), Sort::Bool, stage, quantifier));
  return bits;
}

void Logic::adopt(Stage stage) {
  stages.resize(play.variables.size());
  for (Var variable : play.prefix)
    stages[variable] = stages[variable].value_or(stage);
}

void Logic::finish() {
  llvm::stable_sort(play.prefix, [&](Var a, Var b) { return *stages[a] < *stages[b]; });
}

Cube Logic::valuesOf(ArrayRef<Var> bits) {
  Cube values;
  for (Var bit : bits)
    values.push_back(play.value(bit));
  return values;
}

Cube Logic::equals(ArrayRef<Expr> bits, uint64_t code) {
  Cube cube;
  for (size_t bit = 0; bit < bits.size(); ++bit)
    cube.push_back((code >> bit & 1) != 0 ? bits[bit] : negate(bits[bit]));
  return cube;
}

Expr Logic::isAmong(ArrayRef<Expr> bits, ArrayRef<Cell> codes) {
  Code standIns;
  for (Node node : IdRange<Node>(bits.size()))
    standIns.push_back(litOf(node));
  Cube clauses;
  forEachMembershipClause(standIns, codes, [&](ArrayRef<Lit> lits) {
    Cube clause;
    for (Lit lit : lits) {
      const Expr bit = bits[indexOf(nodeOf(lit))];
      clause.push_back(isNegated(lit) ? negate(bit) : bit);
    }
    clauses.push_back(any(clause));
  });
  return all(clauses);
}

// A code that is left over means what it would without its highest bit.
Cube Logic::chooses(ArrayRef<Var> bits, size_t index, size_t count) {
  const size_t half = (size_t{1} << bits.size()) / 2;
  const bool needsHighestBit = bits.empty() || index >= half || index + half < count;
  return equals(valuesOf(bits.drop_back(needsHighestBit ? 0 : 1)), index);
}

size_t Logic::chosenBy(uint64_t code, size_t numBits, size_t count) {
  return code < count ? code : code - (size_t{1} << numBits) / 2;
}

} // namespace gamec::ruleplay
