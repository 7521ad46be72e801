// Other questions about the game that an input gives.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// The cell that a person means: by its name in any letter case, or an edge from either end.
std::optional<Cell> findMove(const Game &game, StringRef word);

/// The moves of a list that is split by commas or spaces. `game` says which names have a comma.
std::vector<StringRef> splitMoves(StringRef list, const Game &game);

/// Makes the moves, each of which leaves the schedule. The error names the first illegal one.
Error playMoves(Game &game, ArrayRef<StringRef> moves);

/// The same position, with the other player's win asked about. Breaker wins once Maker no longer
/// can.
Expected<Game> askAboutOpponent(Game game);

} // namespace gamec
