#pragma once

#include "Search/Solution.h"

namespace gamec {

/// A move in a positional game that has one, whether or not `result` has advice. Without advice it
/// searches again, as `options` allow.
Expected<Move> guessMove(const Question &question, const Solution &result,
                         const SearchOptions &options);

} // namespace gamec
