#pragma once

#include "Import/SgfTree.h"

namespace gamec {

/// The index of the game that `--game=choice` asks for: by its `GN`, or by its place as `2` or
/// `#2`. Only a single game needs no choice.
Expected<size_t> chooseSgfGame(const Sources &sources, ArrayRef<SgfGame> games, StringRef choice);

} // namespace gamec
