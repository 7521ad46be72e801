// The parts of a rulebook, said for people.
#pragma once

#include "Game/Question.h"

namespace gamec {

/// "black has 12 moves, such as a2-b3"
std::string describeActions(const Question &question, Player player);

/// "wins in 10 ways, such as when a1 b1 are black". The goal of its first case is to follow.
std::string describeEnding(const Question &question, const Ending &ending);

/// "loses when stuck"
StringRef describeNoMove(NoMove noMove);

} // namespace gamec
