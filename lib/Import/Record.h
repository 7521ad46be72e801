// Records of Hex games, described in docs/formats.md. Black joins top and bottom.
#pragma once

#include "Game/Rules.h"
#include "Support/Sources.h"

namespace gamec {

struct RecordEvent {
  enum class Kind : uint8_t {
    Stone,
    Pass,
    Resign,
    /// The players trade colours, and the board stays.
    SwapSides,
    /// The stones change colour, and the board is mirrored in its long diagonal.
    SwapPieces,
    /// Not moves: a stone is set up or taken away, or `player` is given the turn.
    Add,
    Remove,
    Turn,
  };

  Kind kind;
  Player player;
  /// Column and row, from 0.
  std::array<uint32_t, 2> place;
  StringRef where;

  bool isMove() const { return kind < Kind::Add; }
};

struct Record {
  std::string name;
  /// Columns and rows.
  std::array<uint32_t, 2> size = {11, 11};
  std::vector<RecordEvent> events;
  /// How many moves lead to the position that the record shows, if not all of them.
  std::optional<uint32_t> shownMove;
};

struct RecordOptions {
  std::optional<Depth> depth;
  std::optional<Player> toMove;
  std::optional<uint32_t> afterMove;
};

/// `text` is a file of `sources`.
Expected<Record> readSgf(const Sources &sources, StringRef text);

/// Whether `text` starts like a web address, or like the part of one from `#` on.
bool looksLikeLink(StringRef text);

/// A HexWorld or trmph link in a file of `sources`.
Expected<Record> readLink(const Sources &sources, StringRef text);

/// Sets the size from `N`, or from columns and rows with `separator` between them.
Error readBoardSize(const Sources &sources, StringRef where, StringRef text, char separator,
                    Record &record);

/// The position of `record` as a question about the player to move.
Expected<Game> positionOf(const Sources &sources, const Record &record,
                          const RecordOptions &options = {});

} // namespace gamec
