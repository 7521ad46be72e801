// Other questions about the game that an input gives.
#pragma once

#include "Game/Moves.h"

namespace gamec {

/// The next move that a person means: by its name in any letter case, an edge from either end, or
/// a move that only takes cells by those, in any order. In a game with a rulebook it is a legal
/// one.
std::optional<Move> findMove(const Game &game, StringRef word);

/// Why `word` is no legal next move. Empty if it is one.
std::string objectionToMove(const Game &game, StringRef word);

/// The moves of a list that is split by commas or spaces. `game` says which names have a comma, and
/// whether each name is one character, so that they need not be split at all.
std::vector<StringRef> splitMoves(StringRef list, const Game &game);

/// Makes the moves, each of which leaves the schedule. The error names the first illegal one.
Error playMoves(Game &game, ArrayRef<StringRef> moves);

/// The same position, with the other player's win asked about. Breaker wins once Maker no longer
/// can.
Expected<Game> askAboutOpponent(Game game);

} // namespace gamec
