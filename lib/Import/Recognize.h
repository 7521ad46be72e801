// The board that an input's cells and goal suggest, where it does not say.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

/// Gives a whole Hex board its dual and its layout.
void recognizeHex(PositionalGame &game);

/// Gives the game the layout that its cells' names suggest, unless its goal speaks against that.
void recognizeSquares(PositionalGame &game);

} // namespace gamec
