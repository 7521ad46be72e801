#pragma once

#include "Import/Record.h"

namespace gamec::htp {

/// A Hex board on which either player may move at any time. What fails changes nothing.
class Board {
public:
  Error resize(StringRef columns, StringRef rows);
  void clear() { record.events.clear(); }
  /// `move` is a cell, `pass`, `resign`, `swap-pieces` or `swap-sides`, in lower case.
  Error play(Player player, StringRef move);
  Error undo();
  /// The main line of an SGF file, or its first `numMoves` moves.
  Error load(StringRef path, std::optional<uint32_t> numMoves);

  /// The game to its end, with `player` to move and asked about.
  Game askAbout(Player player) const;

private:
  Error replaceRecord(Record changed);

  /// Its events have no places, and can be replayed.
  Record record;
};

} // namespace gamec::htp
