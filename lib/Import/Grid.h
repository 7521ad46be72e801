// Boards whose cells lie on a grid and have names like `a1`.
#pragma once

#include "Analysis/Grids.h"

namespace gamec {

/// Takes a name like `c4` or `AB12` off `text`, and gives its column and row from 0.
std::optional<std::array<uint32_t, 2>> takeGridName(StringRef &text);

std::string gridName(uint32_t column, uint32_t row);

/// The places that the names spell, if they fill a box. What follows `a1` names a layer.
std::optional<Layout> layoutFromNames(const PositionalGame &game);

} // namespace gamec
