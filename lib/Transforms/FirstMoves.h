// What the passes that narrow the first move share.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

/// Allows only `kept`, which are legal and include a best move; if there is none, the player to
/// move has lost. Returns whether that changes anything.
Expected<bool> keepFirstMoves(PositionalGame &game, CellList kept);

/// Makes the first move, and folds its stone away.
Error playFirstMove(PositionalGame &game, Cell cell);

/// Replaces the game by one that is over.
Error settle(PositionalGame &game, Player winner);

} // namespace gamec
