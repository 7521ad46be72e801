// The quickest ways to make a path and to cut one.
#pragma once

#include "Game/Goal.h"

#include <optional>

namespace gamec::searching {

/// Of a path within `allowed` that has the fewest cells outside `owned`, those cells.
std::optional<CellList> cheapestPath(const Network &network, const CellSet &owned,
                                     const CellSet &allowed);

/// The fewest cells outside `owned` that meet every path within `allowed`; empty if that takes more
/// than `maxSize`.
CellList smallestCut(const Network &network, const CellSet &owned, const CellSet &allowed,
                     size_t maxSize);

} // namespace gamec::searching
