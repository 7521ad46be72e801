#pragma once

#include "Tally.h"

namespace gamec {

/// Compares the search for connections with the search over sets, and checks its proofs, on a
/// position of Hex or Y. The board has its cells shuffled, and may lack some edges.
Error checkDisc(uint32_t seed, Tally &tally);

} // namespace gamec
