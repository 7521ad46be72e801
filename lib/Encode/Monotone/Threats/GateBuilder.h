// Gives names to conditions, for a formula in which "the prover" is the existential player.
//
// In a circuit a name is a gate. Otherwise it is a variable at the end of the prefix so far, with
// clauses for only the polarity in which the prover could cheat (Plaisted and Greenbaum). A solver
// finds the other by itself, as a pure literal. Which clauses there are decides whether it does,
// and can change its time tenfold.
#pragma once

#include "Encode/Core/Folding.h"

namespace gamec::threats {

using Exprs = SmallVector<Expr, 16>;

class GateBuilder : public Folding {
public:
  GateBuilder(Play &play, bool asCircuit) : Folding(play), asCircuit(asCircuit) {}

  // Conditions are multiplied out to clauses, so each may nest only a little.

  /// The name implies the condition, which suits one that helps the prover.
  Expr positive(StringRef kind, Expr condition) { return name(kind, condition, no, condition); }
  /// The condition implies the name, which suits one that hurts him.
  Expr negative(StringRef kind, Expr condition) { return name(kind, condition, condition, yes); }
  Expr bothWays(StringRef kind, Expr condition) {
    return name(kind, condition, condition, condition);
  }
  /// The two are equal where `matters` holds. Elsewhere the name may be false, and in a circuit is.
  Expr bothWaysIf(StringRef kind, Expr condition, Expr matters);
  /// The prover may set it as he likes.
  Expr newVariable(StringRef kind);
  void requireAny(ArrayRef<Expr> alternatives);

private:
  Expr name(StringRef kind, Expr condition, Expr whenever, Expr onlyIf);
  std::string freshName(StringRef kind) const {
    return kind.str() + std::to_string(play.variables.size());
  }
  void multiplyOut(Exprs clause, Exprs rest);

  const bool asCircuit;
};

} // namespace gamec::threats
