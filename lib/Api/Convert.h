// Between the released Game and the model on which gamec works.
#pragma once

#include "Game/Game.h"
#include "Game/Positional/View.h"

namespace gamec {

/// Leaves out any rulebook. The game need not be valid.
PositionalGame positionalPartOf(const Game &game);

/// A game with a rulebook need not be valid, if some turn repeats.
Question questionOf(const Game &game);

Game gameOf(PositionalGame game);

/// Fails for rules that a Rulebook cannot say within the limit.
Expected<Game> gameOf(const Question &question);

} // namespace gamec
