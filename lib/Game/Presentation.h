// What people see of a game. None of it bears on the rules.
#pragma once

#include "Game/Cell.h"
#include "Game/Player.h"

#include <array>
#include <optional>
#include <string>

namespace gamec {

/// How to draw the board.
struct Layout {
  enum class Grid : uint8_t { Hex, Square };
  Grid grid = Grid::Square;
  /// Column, row and layer, each from 0. On a hex grid, (x, y) touches (x - 1, y + 1).
  IdVector<Cell, std::array<uint32_t, 3>> places;
};

/// a, b, ..., z, aa, ab, ... for column 0, 1, ...
std::string nameOfColumn(uint64_t column);

/// The column and row, from 0, of a name like "c4".
std::optional<std::pair<uint32_t, uint32_t>> parseGridName(StringRef name);

/// The graph that a board is made of.
struct BoardGraph {
  enum class Cells : uint8_t { Vertices, Edges };
  /// Cell i is vertex i, or edge i.
  Cells cells = Cells::Vertices;
  std::vector<std::string> vertices;
  std::vector<std::pair<uint32_t, uint32_t>> edges;
};

struct Presentation {
  /// As in "Hex(size: 19)".
  std::string name;
  std::optional<Layout> layout;
  std::optional<BoardGraph> graph;
  /// The input asks about its White, who is Black here. Only words and pictures swap back.
  bool colorsSwapped = false;
  /// The moves that passes have made: a cell's name, or empty for a pass.
  std::vector<std::string> movesPlayed;
  /// By Player: the goal in its author's words, or empty. Game IR text does not keep them.
  std::array<std::string, 2> goalWords;
  /// The author's comment on the game, or empty. Game IR text does not keep it.
  std::string description;

  /// From a player here to the colour that the input gives it, or back.
  Player shownColorOf(Player player) const { return colorsSwapped ? opponentOf(player) : player; }
};

struct CellInfo {
  /// The input's own name, which every pass keeps. Unique, with no space or control character.
  std::string name;
  std::optional<Player> stone;
};

/// The cells with their stones.
struct BoardPosition : Presentation {
  IdVector<Cell, CellInfo> cells;

  size_t numCells() const { return cells.size(); }
  CellSet stonesOf(Player player) const;
  CellList freeCells() const;
  std::optional<Cell> findCell(StringRef cellName) const;
};

class GoalVerifier;

/// Checks the invariants that the comments here state.
void verifyBoard(const BoardPosition &board, GoalVerifier &verifier);

} // namespace gamec
