#pragma once

#include "Game/Game.h"

namespace gamec {

/// Tests a claimed dual on every colouring of the free cells if they are few, and else on seeded
/// random ones where a single cell decides. The error shows a colouring that breaks the claim.
Error checkDual(const Game &game);

} // namespace gamec
