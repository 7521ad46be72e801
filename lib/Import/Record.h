// Records of Hex and Gomoku, described in docs/formats.md. In Hex, Black joins top and bottom.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Support/Sources.h"

namespace gamec {

enum class RecordedGame : uint8_t { Hex, Gomoku };

struct RecordEvent {
  enum class Kind : uint8_t {
    Stone,
    Pass,
    Resign,
    /// The players trade colours, and the board stays.
    SwapSides,
    /// The stones change colour, and the board is mirrored in its long diagonal.
    SwapPieces,
    /// Not moves: a stone is set up or taken away, all are, or `player` is given the turn.
    Add,
    Remove,
    Clear,
    Turn,
  };

  Kind kind;
  Player player;
  /// Column and row, from 0.
  std::array<uint32_t, 2> place;
  StringRef where;

  bool isMove() const { return kind < Kind::Add; }
  bool isSwap() const { return kind == Kind::SwapSides || kind == Kind::SwapPieces; }
};

/// What the words `swap-pieces` and `swap` do.
enum class SwapReading : uint8_t {
  /// As SGF defines it: the stone changes colour and is mirrored.
  Standard,
  /// As in Benzene, and in HexGui up to 0.9: the same as `swap-sides`.
  Benzene,
};

/// The move that `word` names, if it is no cell. `word` is in small letters.
std::optional<RecordEvent::Kind> kindOfSpecialMove(StringRef word, SwapReading reading);

struct Record {
  std::string name;
  RecordedGame game = RecordedGame::Hex;
  /// Columns and rows.
  std::array<uint32_t, 2> size = {11, 11};
  std::vector<RecordEvent> events;
  /// How many moves lead to the position that the record shows, if not all of them.
  std::optional<uint32_t> shownMove;

  /// The events up to the move after the first `numMoves`, or by default up to the position shown.
  ArrayRef<RecordEvent> eventsUpTo(std::optional<uint32_t> numMoves) const;
};

struct RecordOptions {
  std::optional<Depth> depth;
  std::optional<Player> toMove;
  std::optional<uint32_t> afterMove;
};

/// `text` is a file of `sources`. `choice` picks a game of a collection, by name or number.
/// `inDoubt` holds for a swap about which neither the next move nor the writer's name tells.
Expected<Record> readSgf(Sources &sources, StringRef text, StringRef choice = {},
                         SwapReading inDoubt = SwapReading::Standard);

/// Whether `line` is the first of a Piskvork record.
bool isPsqHeader(StringRef line);

/// A Piskvork record in a file of `sources`.
Expected<Record> readPsq(const Sources &sources, StringRef text);

/// Whether `text` starts like a web address, or like the part of one from `#` on.
bool looksLikeLink(StringRef text);

/// A HexWorld, playhex or trmph link in a file of `sources`.
Expected<Record> readLink(const Sources &sources, StringRef text);

/// Sets the size from `N`, or from columns and rows with `separator` between them.
Error readBoardSize(const Sources &sources, StringRef where, StringRef text, char separator,
                    Record &record);

/// Gomoku with no stones on so many columns and rows, with a layout.
using GomokuBoardMaker = function_ref<Expected<PositionalGame>(std::array<uint32_t, 2>)>;

/// The position of `record` as a question about the player to move.
Expected<PositionalGame> positionOf(const Sources &sources, const Record &record,
                                    const RecordOptions &options, GomokuBoardMaker makeGomoku);

} // namespace gamec
