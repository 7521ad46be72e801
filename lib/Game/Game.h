// Game IR: a position and the question asked of it.
//
// In a positional game the players put stones on free cells in the order of the schedule. Play ends
// when a goal is met, the board is full or the schedule is over. The question is whether Black can
// force his goal to be met first. A goal that the initial stones meet counts as met before any
// move. Any other game has a rulebook.
#pragma once

#include "Game/Rulebook.h"

#include <array>
#include <optional>
#include <string>

namespace gamec {

struct CellInfo {
  /// The input's own name, which every pass keeps. Unique, with no space or control character.
  std::string name;
  std::optional<Player> stone;
};

/// The claim that on a full board Black's goal is met exactly when White has no path in `network`.
struct Dual {
  Network network;
  /// Where it was claimed ("file:line:column"). Empty if it is a theorem, as for a whole Hex board.
  std::string claimedAt;
  /// Game IR text calls it a theorem. That is still only a claim.
  bool isCalledTheorem = false;
  /// The claim has been proved, or the user has asked to rely on it.
  bool isAccepted = false;

  bool isTrusted() const { return claimedAt.empty() || isAccepted; }
};

/// How to draw the board. It has no bearing on the rules.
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

/// The graph that a board is made of. It has no bearing on the rules either.
struct BoardGraph {
  enum class Cells : uint8_t { Vertices, Edges };
  /// Cell i is vertex i, or edge i.
  Cells cells = Cells::Vertices;
  std::vector<std::string> vertices;
  std::vector<std::pair<uint32_t, uint32_t>> edges;
};

struct Game {
  /// For people, as in "Hex(size: 19)".
  std::string name;
  IdVector<Cell, CellInfo> cells;
  Goal blackGoal;
  /// Empty in a maker-breaker game.
  Goal whiteGoal;
  std::optional<Dual> dual;
  /// May be longer than there are free cells.
  Schedule schedule;
  /// The cells allowed for the first move, whoever makes it: not empty, and all free.
  std::optional<CellList> firstMoves;
  std::optional<Layout> layout;
  /// The input asks about its White, who is Black here. Only words and pictures swap back.
  bool colorsSwapped = false;
  /// The moves that passes took off the front of the schedule: a cell's name, or empty for a pass.
  std::vector<std::string> movesPlayed;
  std::optional<BoardGraph> graph = {};
  /// By Player: the goal in its author's words, or empty. Game IR text does not keep them.
  std::array<std::string, 2> goalWords = {};
  /// With one, the two goals are empty, there is no dual, the schedule is a start of its turns, and
  /// `firstMoves` counts its moves.
  std::optional<rulebook::Rulebook> rules = {};
  /// The author's comment on the game, or empty. Game IR text does not keep it.
  std::string description = {};
  /// In a positional game where White has no goal: she wins only once the board is full, and not as
  /// soon as Black's goal is blocked. It matters only to a question about her.
  bool whiteNeedsFullBoard = false;

  size_t numCells() const { return cells.size(); }
  size_t depth() const { return schedule.size(); }
  Goal &goalOf(Player player) { return player == Player::Black ? blackGoal : whiteGoal; }
  const Goal &goalOf(Player player) const {
    return player == Player::Black ? blackGoal : whiteGoal;
  }
  /// From a player here to the colour that the input gives it, or back.
  Player shownColorOf(Player player) const { return colorsSwapped ? opponentOf(player) : player; }
  size_t numMovesOf(Player player) const { return llvm::count(schedule, player); }
  CellSet stonesOf(Player player) const;
  CellList freeCells() const;
  std::optional<Cell> findCell(StringRef cellName) const;
};

/// Checks the invariants that the comments here and in Goal.h state.
Error verify(const Game &game);

} // namespace gamec
