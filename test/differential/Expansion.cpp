#include "Expansion.h"

namespace gamec {

/// Adds the clauses of `formula` to `result`. `images` has its variables, and gets its gates.
static void addCopy(const Formula &formula, IdVector<Node, Lit> &images, Formula &result) {
  std::vector<Lit> mapped;
  auto map = [&](ArrayRef<Lit> lits) -> ArrayRef<Lit> {
    mapped.clear();
    for (Lit lit : lits)
      mapped.push_back(withSign(images[nodeOf(lit)], !isNegated(lit)));
    return mapped;
  };
  for (Node node : formula.nodes()) {
    if (formula.kind(node) == Formula::Kind::And) {
      images[node] = result.makeAnd(map(formula.inputs(node)));
    } else if (formula.kind(node) == Formula::Kind::Xor) {
      const ArrayRef<Lit> inputs = map(formula.inputs(node));
      images[node] = result.makeXor(inputs[0], inputs[1]);
    }
  }
  for (ArrayRef<Lit> clause : formula.clauses())
    result.addClause(map(clause));
}

Formula expandInnermost(const Formula &formula, size_t count) {
  ArrayRef<Formula::Block> outer = formula.prefix();
  std::vector<Node> inner;
  for (; !outer.empty() && outer.back().quantifier == Quantifier::Exists; outer = outer.drop_back())
    llvm::append_range(inner, outer.back().variables);
  if (outer.empty() || formula.hasEmptyClause())
    return formula;
  const ArrayRef<Node> expanded = ArrayRef<Node>(outer.back().variables).take_back(count);

  Formula result;
  result.hasEarlyGates = formula.hasEarlyGates;
  IdVector<Node, Lit> images(formula.numNodes());
  for (const Formula::Block &block : outer)
    for (Node variable : block.variables)
      if (!llvm::is_contained(expanded, variable))
        images[variable] = result.addVariable(block.quantifier);
  for (size_t values = 0; values >> expanded.size() == 0; ++values) {
    for (size_t bit = 0; bit < expanded.size(); ++bit)
      images[expanded[bit]] = (values >> bit & 1) != 0 ? Lit::True : Lit::False;
    for (Node variable : inner)
      images[variable] = result.addVariable(Quantifier::Exists);
    addCopy(formula, images, result);
  }
  return result;
}

} // namespace gamec
