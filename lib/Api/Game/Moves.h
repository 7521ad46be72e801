#pragma once

#include "Game/Rules.h"

namespace gamec {

/// The cell that it takes, or in a game with a rulebook its index there.
using Move = Cell;
using MoveList = CellList;

} // namespace gamec
