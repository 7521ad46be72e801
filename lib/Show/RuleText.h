// The parts of a rulebook, said for people.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// "black has 12 moves, such as a2-b3"
std::string describeActions(const Game &game, Player player);

/// "wins in 10 ways, such as when a1 b1 are black". The goal of its first case is to follow.
std::string describeEnding(const Game &game, Player player, const rulebook::Ending &ending);

/// "loses when stuck"
StringRef describeNoMove(rulebook::NoMove noMove);

} // namespace gamec
