// Builds the propositional part of Play IR, with constants folded.
#pragma once

#include "Play/Play.h"

#include "llvm/ADT/DenseMap.h"

namespace gamec {

class Folding {
public:
  explicit Folding(Play &play) : play(play), yes(play.all({})), no(play.any({})) {}

  Expr negate(Expr expr);
  Expr all(ArrayRef<Expr> exprs) { return join(Op::And, exprs); }
  Expr any(ArrayRef<Expr> exprs) { return join(Op::Or, exprs); }
  Expr implies(Expr condition, Expr expr) { return any({negate(condition), expr}); }
  Expr differ(Expr a, Expr b);
  /// `expr` under a name, so that it can be used many times.
  Expr define(const Twine &name, Expr expr);
  void require(Expr expr);

  Play &play;
  const Expr yes;
  const Expr no;

private:
  Expr join(Op op, ArrayRef<Expr> exprs);

  llvm::DenseMap<uint32_t, Expr> negations;
};

} // namespace gamec
