#pragma once

#include "Search/Driver/Engine.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

/// As prepareSetSearch, for sets that are listed already. Null if `sets` is, or is too large.
EngineMaker makeSetSearch(const Game &game, size_t horizon,
                          const std::shared_ptr<const SetGame> &sets);

} // namespace gamec::searching
