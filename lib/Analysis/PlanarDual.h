#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

/// Whether Black's goal is a path that lies in the plane with the game's dual so that on any full
/// board exactly one of them is there, as in Hex and Bridg-it. False proves nothing.
bool hasPlanarDual(const PositionalGame &game);

} // namespace gamec
