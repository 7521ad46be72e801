#pragma once

#include "Game/Game.h"

namespace gamec::rulebook {

/// Black's endings as a goal of his own stones, if they come to one and the moves come to taking
/// any free cell. That goes by what the conditions mean, and not by how they are split into cases.
std::optional<Goal> makersGoalOf(const Game &game);

} // namespace gamec::rulebook
