// What the board passes share.
#pragma once

#include "Play/Play.h"

namespace gamec {

/// Marks an abstract board as about to become `board`.
Error beginBoard(Play &play, Play::Board board);

/// Drops the moves that come after the board is full, and White's after Black's last. Black can
/// then always find a fresh cell, as the lifted and stateless boards demand.
void dropMovesOnFullBoard(Play &play);

/// Quantifies the prefix anew, calling the functions just before and after the variable of the move
/// with each index, so that they can declare variables there.
void declareAroundMoves(Play &play, function_ref<void(size_t)> before,
                        function_ref<void(size_t)> after);

/// For each move, the conditions under which it is still made. There are any only if White has a
/// goal: Black then ends the game once he has won, before White can complete hers.
std::vector<SmallVector<Expr, 2>> declareStops(Play &play);

/// Keeps Black's moves on the board, and his first among those allowed.
void boundBlackMoves(Play &play);

/// Replaces each `black` and `white` in the constraints.
void replaceColors(Play &play, function_ref<Expr(Player, Term)> replacement);

} // namespace gamec
