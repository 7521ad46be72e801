#pragma once

#include "Compile/Encodings.h"
#include "Game/Game.h"

namespace gamec {

bool applies(Encoding encoding, const Game &game);
Error checkApplies(Encoding encoding, const Game &game);

} // namespace gamec
