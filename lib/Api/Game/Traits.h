#pragma once

#include "Game/Game.h"
#include "Game/Trait.h"

namespace gamec {

bool hasTrait(const Game &game, Trait trait);

} // namespace gamec
