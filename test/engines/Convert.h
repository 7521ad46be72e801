#pragma once

#include "Game/Positional/View.h"
#include "TinyGame.h"

namespace gamec {

CellList cellsOf(tiny::Mask mask);

/// Not through the language, which refuses some games that a program can build.
PositionalGame gameOf(const tiny::Game &spec);

} // namespace gamec
