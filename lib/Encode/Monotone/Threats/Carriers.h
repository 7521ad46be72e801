#pragma once

#include "Encode/Monotone/Threats/Pruning.h"

namespace gamec::threats {

/// The cells of a threat or a set of the prover's. A stone on any of them would spoil it.
struct Carrier {
  Mask cells;
  Expr holds;
};

/// Gives each cell conditions, of which one holds exactly if a carrier without that cell does.
PruningConditions carriersWithout(const Position &now, ArrayRef<Carrier> carriers);

} // namespace gamec::threats
