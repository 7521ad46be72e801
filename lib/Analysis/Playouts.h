// Which of the threats are worth a place in a formula. Any choice is sound.
#pragma once

#include "Analysis/Templates.h"

namespace gamec::threats {

/// Entry n has up to `most` threats, of at most `longest` moves, that Black can use after n moves.
/// They are those that most often keep White from a cell, in games of random but likely moves.
std::vector<std::vector<Threat>> chooseThreats(const Family &family, Player starter,
                                               const Mask &firstMoves, size_t most,
                                               unsigned longest);

} // namespace gamec::threats
