#include "Formula/Negation.h"

namespace gamec {

Formula negationOf(const Formula &formula) {
  Formula result;
  IdVector<Node, Lit> images(formula.numNodes(), Lit::False);
  for (const Formula::Block &block : formula.prefix())
    for (Node variable : block.variables)
      images[variable] = result.addVariable(
          block.quantifier == Quantifier::Exists ? Quantifier::Forall : Quantifier::Exists);
  std::vector<Lit> scratch;
  auto imagesOf = [&](ArrayRef<Lit> lits) -> ArrayRef<Lit> {
    scratch.clear();
    for (Lit lit : lits)
      scratch.push_back(withSign(images[nodeOf(lit)], !isNegated(lit)));
    return scratch;
  };
  for (Node node : formula.nodes()) {
    const ArrayRef<Lit> inputs = imagesOf(formula.inputs(node));
    if (formula.kind(node) == Formula::Kind::And)
      images[node] = result.makeAnd(inputs);
    else if (formula.kind(node) == Formula::Kind::Xor)
      images[node] = result.makeXor(inputs[0], inputs[1]);
  }
  std::vector<Lit> failures{withSign(Lit::True, formula.hasEmptyClause())};
  for (ArrayRef<Lit> clause : formula.clauses())
    failures.push_back(~result.makeOr(imagesOf(clause)));
  result.addClause(failures);

  result.hasEarlyGates = formula.hasEarlyGates;
  result.formulaKind = {formula.formulaKind.isWithThreats, !formula.formulaKind.isReversed};
  result.legend = formula.legend;
  for (Legend::Move &move : result.legend.moves) {
    move.isBlack = !move.isBlack;
    for (Node &variable : move.variables)
      variable = nodeOf(images[variable]);
  }
  return result;
}

} // namespace gamec
