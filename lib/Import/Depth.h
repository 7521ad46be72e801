#pragma once

#include "Game/Rules.h"

namespace gamec {

/// Cuts the schedule short, or extends it if it alternates. Black starts an empty one.
Error setDepth(Game &game, Depth depth);

} // namespace gamec
