// Rulebooks in Game IR.
#pragma once

#include "Game/Goals/Text.h"

namespace gamec::rulebook {

/// Prints the statement `rules { ... }`.
void print(const Rulebook &rules, const GoalPrinter &printer);

/// Reads what follows the word `rules`.
Rulebook parse(GoalReader &goals, CellReader &cells);

} // namespace gamec::rulebook
