#include "Encode/Monotone/Threats/GateBuilder.h"

namespace gamec::threats {

Expr GateBuilder::newVariable(StringRef kind) {
  return play.value(play.declare(freshName(kind), Sort::Bool));
}

Expr GateBuilder::name(StringRef kind, Expr condition, Expr whenever, Expr onlyIf) {
  const Expr atom = play.head(condition).op == Op::Not ? negate(condition) : condition;
  if (condition == yes || condition == no || play.head(atom).op == Op::Bool ||
      play.head(atom).op == Op::At)
    return condition;
  if (asCircuit)
    return play.value(play.define(freshName(kind), condition));
  const Expr flag = newVariable(kind);
  requireAny({negate(flag), onlyIf});
  requireAny({flag, negate(whenever)});
  return flag;
}

Expr GateBuilder::bothWaysIf(StringRef kind, Expr condition, Expr matters) {
  const Expr both = all({matters, condition});
  return name(kind, both, both, condition);
}

void GateBuilder::requireAny(ArrayRef<Expr> alternatives) {
  if (asCircuit)
    require(any(alternatives));
  else
    multiplyOut({}, {alternatives.rbegin(), alternatives.rend()});
}

/// Requires one of `clause`, which are literals, or of `rest`, which is taken from its end.
void GateBuilder::multiplyOut(Exprs clause, Exprs rest) {
  while (!rest.empty()) {
    const Expr next = rest.pop_back_val();
    const bool isPositive = play.head(next).op != Op::Not;
    const Expr inner = isPositive ? next : negate(next);
    const Head head = play.head(inner);
    if (head.op != Op::And && head.op != Op::Or) {
      clause.push_back(next);
      continue;
    }
    Exprs parts(play.operands(inner).begin(), play.operands(inner).end());
    for (Expr &part : parts)
      part = isPositive ? part : negate(part);
    if (!head.isConjunction(isPositive)) {
      rest.append(parts.rbegin(), parts.rend());
      continue;
    }
    for (Expr part : parts) {
      rest.push_back(part);
      multiplyOut(clause, rest);
      rest.pop_back();
    }
    return;
  }
  require(any(clause));
}

} // namespace gamec::threats
