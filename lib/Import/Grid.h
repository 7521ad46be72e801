// Boards whose cells lie on a grid and have names like `a1`.
#pragma once

#include "Analysis/Grids.h"

namespace gamec {

/// Takes a name like `c4` or `AB12` off `text`, and gives its column and row from 0.
std::optional<std::array<uint32_t, 2>> takeGridName(StringRef &text);

std::string gridName(uint32_t column, uint32_t row);

/// Gives a whole Hex board its dual and its layout, and another game the layout that its cells'
/// names suggest, unless its goal speaks against that.
void recognizeBoard(Game &game);

} // namespace gamec
