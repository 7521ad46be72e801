#pragma once

#include "Encode/Monotone/Threats/Position.h"

namespace gamec::threats {

/// Black is to move. White chooses disjoint pairs of free cells, and each live set holds one.
/// Analysis/Pairing.h says why he then completes none.
Expr showPairing(const Position &now);

} // namespace gamec::threats
