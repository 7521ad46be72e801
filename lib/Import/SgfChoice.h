#pragma once

#include "Import/SgfTree.h"

namespace gamec {

struct ChosenSgfGame {
  SgfGame game;
  /// The file's name, and the game's number if the file has several.
  std::string name;
};

/// The game of `file` that `--game=choice` asks for: by its `GN`, or by its place as `2` or `#2`.
/// Only a single game needs no choice.
Expected<ChosenSgfGame> chooseSgfGame(Sources &sources, StringRef file, StringRef choice);

} // namespace gamec
