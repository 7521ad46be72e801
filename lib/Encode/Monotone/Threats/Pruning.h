// Moves that a player can do without. The prover is forbidden them, and if the other player makes
// one, the prover has won.
//
// Cell d dominates c if it is free and every live set through c, of either player, holds d too: a
// strategy does no worse with the two swapped. A cell in no live set is dead. Of cells that
// dominate each other the one with the lowest code stays, and so it does of symmetric ones. So from
// any move a chain of better ones leads to one that stays, unless all are dead.
//
// If White has no goal, none of Black's quickest wins starts with a dominated move: she would take
// d, and he would have lost a move. There the codes play no part.
#pragma once

#include "Encode/Monotone/Threats/Position.h"

namespace gamec::threats {

/// For each cell, conditions of which any one shows that the mover can do without it.
using PruningConditions = IdVector<Cell, Exprs>;

/// The prover may show these before the other player's move.
void pruneDominatedMoves(const Position &now, PruningConditions &pruned);
/// These hold for either player's move.
void pruneSymmetricMoves(const Position &now, PruningConditions &pruned);

/// Restricts the prover's move from `before`. Only Black's sets that `blackSets` keeps count.
void forbidDominatedMoves(const Position &before, const PerCell &taken, ArrayRef<Expr> blackSets);

/// The cells of a threat or a set of the prover's. A stone on any of them would spoil it.
struct Carrier {
  Mask cells;
  Expr holds;
};

/// Gives each cell conditions, of which one holds exactly if a carrier without that cell does.
PruningConditions carriersWithout(const Position &now, ArrayRef<Carrier> carriers);

} // namespace gamec::threats
