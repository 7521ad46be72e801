#pragma once

#include "Import/Record.h"

namespace gamec::htp {

/// A Hex board on which either player may move at any time. What fails changes nothing.
class Board {
public:
  Error resize(StringRef columns, StringRef rows);
  /// `move` is a cell or a word such as `pass`. As in Benzene, no swap changes the board.
  Error play(Player player, StringRef move);
  /// Starts again with `moves`, which the colours make in turn.
  Error playGame(ArrayRef<StringRef> moves);
  Error undo();
  /// The main line of an SGF file of `sources`, or its first `numMoves` moves.
  Error load(Sources &sources, StringRef text, std::optional<uint32_t> numMoves);

  /// The game to its end, with `player` to move and asked about.
  PositionalGame askAbout(Player player) const;
  /// Who has joined their sides, or else the opponent of one whose last move was to resign.
  std::optional<Player> winner() const;

  /// The colour of the first stone, while it is all that has been played.
  std::optional<Player> opener() const;
  /// A rule of thumb for whether that stone wins. There must be an `opener`.
  bool seemsWorthSwapping() const;

private:
  Error replaceRecord(Record changed);

  /// Its events have no places, and can be replayed.
  Record record;
};

} // namespace gamec::htp
