// Black's sets without those that hold twins: two free cells that are in the same sets. White
// answers either with the other, so he cannot win by them (see Analysis/Refutation.cpp).
//
// Dropping sets makes new twins. So Black chooses which live sets to keep, and those must have no
// twins; unit propagation then drops the others one after another.
#pragma once

#include "Encode/Monotone/Threats/Position.h"

namespace gamec::threats {

/// White is to move. Gives whether he keeps each set, of those that he `kept` before.
std::vector<Expr> dropTwins(const Position &now, ArrayRef<Expr> kept);

} // namespace gamec::threats
