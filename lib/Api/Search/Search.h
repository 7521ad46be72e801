// The built-in engine: a game-tree search. See docs/search.md.
#pragma once

#include "Game/Game.h"
#include "Search/Options.h"

namespace gamec {

using SearchResult = BasicSearchResult<Cell>;

/// Decides whether Black can force a win. Fails only where a certificate would pass a limit, the
/// checkpoint is unfit, or the engine that is named does not take the game.
Expected<SearchResult> search(const Game &game, const SearchOptions &options = {});

} // namespace gamec
