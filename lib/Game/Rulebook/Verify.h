#pragma once

#include "Game/Game.h"
#include "Game/Goals/Verifier.h"

namespace gamec::rulebook {

/// Checks the invariants of the game's rulebook, and of its first moves.
void check(const Game &game, GoalVerifier &verifier);

} // namespace gamec::rulebook
