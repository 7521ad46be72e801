#include "Encode/Core/Folding.h"

namespace gamec {

Expr Folding::negate(Expr expr) {
  if (expr == yes || expr == no)
    return expr == yes ? no : yes;
  if (play.head(expr).op == Op::Not)
    return play.operands(expr)[0];
  // The same few literals are negated again and again.
  if (play.head(expr).op != Op::Bool)
    return play.negate(expr);
  const auto [entry, isNew] = negations.try_emplace(indexOf(expr));
  return isNew ? entry->second = play.negate(expr) : entry->second;
}

Expr Folding::join(Op op, ArrayRef<Expr> exprs) {
  const Expr neutral = op == Op::And ? yes : no;
  SmallVector<Expr, 8> operands;
  for (Expr expr : exprs) {
    if (expr == negate(neutral))
      return expr;
    if (expr != neutral)
      operands.push_back(expr);
  }
  return operands.empty()       ? neutral
         : operands.size() == 1 ? operands[0]
                                : play.make({op}, operands);
}

Expr Folding::differ(Expr a, Expr b) {
  if (b == yes || b == no)
    return b == yes ? negate(a) : a;
  return play.make({Op::Differ}, {a, b});
}

Expr Folding::define(const Twine &name, Expr expr) {
  const Expr atom = play.head(expr).op == Op::Not ? play.operands(expr)[0] : expr;
  return play.operands(atom).empty() ? expr : play.value(play.define(name, expr));
}

void Folding::require(Expr expr) {
  if (expr != yes)
    play.require(expr);
}

} // namespace gamec
