// Which of the threats are worth a place in a formula. Any choice is sound.
#pragma once

#include "Analysis/Templates.h"

namespace gamec::threats {

/// By the number of Black's moves made: up to `most` threats that he can then have and has the
/// moves for, which are `longest` at most. They are those that most often keep White from a cell,
/// in games of random but likely moves.
std::vector<std::vector<Threat>> chooseThreats(const Family &family, Player starter,
                                               const Mask &firstMoves, size_t most,
                                               unsigned longest);

} // namespace gamec::threats
