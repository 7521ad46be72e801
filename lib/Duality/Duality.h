#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

/// Tries to prove the game's dual: by the plane, on every colouring, or with CaDiCaL. Returns
/// whether it did. The error shows a colouring that breaks the claim.
Expected<bool> proveDual(const PositionalGame &game);

} // namespace gamec
