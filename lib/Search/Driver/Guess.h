#pragma once

#include "Search/Search.h"

namespace gamec {

/// A move in a positional game that has one, whether or not `result` has advice. Without advice it
/// searches again, as `options` allow.
Expected<Cell> guessCell(const Game &game, const SearchResult &result,
                         const SearchOptions &options);

} // namespace gamec
