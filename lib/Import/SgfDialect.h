// Which game an SGF record is of, and whose habits it was written with.
#pragma once

#include "Import/Record.h"
#include "Import/SgfTree.h"

namespace gamec {

struct SgfDialect {
  RecordedGame game = RecordedGame::Hex;
  bool isLittleGolem = false;
  /// The player written W moves first, and in Hex joins top and bottom.
  bool whiteIsBlack = false;
  /// The variations are the tree of a search, and no moves of the game.
  bool variationsAreSearch = false;
};

/// A cell as Go writes it, such as `mf`.
bool isLetterPair(StringRef word);

/// Fails, with its name, for a game that gamec has no records of.
Expected<SgfDialect> identifySgfDialect(const Sources &sources, const SgfGame &game);

} // namespace gamec
