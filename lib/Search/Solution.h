// The built-in engine: a game-tree search over unsimplified Game IR. See docs/search.md.
#pragma once

#include "Game/Question.h"
#include "Search/Options.h"

namespace gamec {

using Solution = BasicSearchResult<Move>;

/// Decides whether Black can force a win. Fails only where a certificate would pass a limit, the
/// checkpoint is unfit, or the engine that is named does not take the game.
Expected<Solution> search(const Question &question, const SearchOptions &options = {});

} // namespace gamec
