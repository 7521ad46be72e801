#pragma once

#include "Encode/Monotone/Threats/Pruning.h"

namespace gamec::threats {

/// Something that helps the prover, and that a stone on any of its cells would spoil.
struct Asset {
  Mask cells;
  Expr holds;
};

/// For each cell, conditions of which one holds exactly if an asset without that cell does.
Excuses assetsAvoiding(const Position &now, ArrayRef<Asset> assets);

} // namespace gamec::threats
