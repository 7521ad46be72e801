// Rules in Game IR.
#pragma once

#include "Game/Goals/Text.h"
#include "Game/Question.h"

namespace gamec {

/// The first version of Game IR that can say the rules.
unsigned versionFor(const Rules &rules);

/// Prints the statement `rules { ... }`.
void printRules(const Question &question, const GoalPrinter &printer);

/// Reads what follows the word `rules`, and gives `state` all but its cells.
Rules parseRules(GoalReader &goals, CellReader &cells, State &state);

} // namespace gamec
