#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"

namespace gamec {

/// Cuts the schedule short, or extends it if it alternates. Black starts an empty one.
Error setDepth(PositionalGame &game, Depth depth);

/// Its rules say how the turns go on.
Error setDepth(Question &question, Depth depth);

} // namespace gamec
