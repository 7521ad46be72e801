// Boards whose cells fill a box, and whole Hex boards among them.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec {

using GridPlace = std::array<uint32_t, 3>;

/// How many columns, rows and layers there are.
GridPlace gridExtent(const Layout &layout);
size_t gridIndex(const GridPlace &place, const GridPlace &extent);

/// Whether there is exactly one cell at each place of the extent.
bool fillsBox(const Layout &layout);

/// The network of a whole Hex board between its first and last column (`axis` 0) or row (1).
Network hexNetwork(const Layout &layout, size_t axis);

/// The axis for which `network` is exactly that, in either direction.
std::optional<size_t> hexAxisOf(const Network &network, const Layout &layout);

} // namespace gamec
