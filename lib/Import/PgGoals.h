#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Import/PgFile.h"

#include "llvm/ADT/StringMap.h"

namespace gamec {

/// A `.pg` file whose cells are known.
struct PgBoard {
  const Sources &sources;
  const PgFile &file;
  llvm::StringMap<Cell> byName;
  /// Where `#positions` has each cell.
  IdVector<Cell, StringRef> names;

  Expected<Cell> cell(StringRef word) const;
  Expected<CellList> cellsOf(PgSection section) const;
};

/// Fills in both goals of `game`.
Error readPgGoals(const PgBoard &board, bool graphIsCut, PositionalGame &game);

} // namespace gamec
