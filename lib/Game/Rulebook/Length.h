#pragma once

#include "Game/Game.h"

namespace gamec::rulebook {

/// `longestPlay` for a game with a rulebook.
std::optional<size_t> boundOnLength(const Game &game);

} // namespace gamec::rulebook
