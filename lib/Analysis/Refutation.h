// Static reasons why Black cannot win.
#pragma once

#include "Analysis/Family.h"

namespace gamec::threats {

/// Drops the sets that White can stop at no cost. Either player may be to move, but if it is Black
/// he must be free to take any cell.
void dropHarmlessSets(Family &family, Work &work);

/// Whether White has a pairing or an Erdős-Selfridge win, with Black to move.
bool isRefuted(Family family, Work &work);

/// Black is to move. Drops from `among` the dominated moves, and those to which White has a reply
/// that refutes statically. If one of `among` wins, one of these does.
Mask hopefulMoves(Family family, const Mask &among, Work &work);

} // namespace gamec::threats
