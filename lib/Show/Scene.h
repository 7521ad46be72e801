// What the text and the SVG picture have in common.
#pragma once

#include "Game/Question.h"
#include "Show/Pictures.h"

namespace gamec {

enum class Look : uint8_t { Black, White, Free, Pruned, Winning };

struct Scene {
  using Place = std::array<uint32_t, 3>;

  /// Cells that a group must touch, or where a path starts or ends.
  struct Region {
    ArrayRef<Cell> cells;
    /// The regions of one term of a goal have the same number, from 0.
    size_t family;
  };

  /// Joins two cells of one winning move. An arrow is for a stone that moves.
  struct Stroke {
    Cell from, to;
    bool isArrow;
  };

  Scene(const Question &question, const Annotations &marks);

  const std::string &wordsOf(Player player) const {
    return question.goalWords[static_cast<size_t>(player)];
  }
  char symbolOf(Look look) const { return symbols[static_cast<size_t>(look)]; }
  /// That of its look, in lower case for a changed stone.
  char symbolAt(Cell cell) const;
  /// A cell's name, and its symbol unless it is free.
  std::string marked(Cell cell) const;
  /// None for a gap, or a place off the board.
  std::optional<Cell> cellAt(const Place &place) const;
  bool hasAxes() const { return !columnNames.empty(); }
  bool hasGaps() const { return grid.size() != question.numCells(); }
  /// The looks to explain, and their meanings.
  std::vector<std::pair<Look, StringRef>> key() const;

  const Question &question;
  const BoardPosition board;
  IdVector<Cell, Look> looks;
  /// Those that a winning move takes away or turns.
  CellSet changedStones;
  std::vector<Stroke> strokes;
  /// Those that are few enough to mark.
  std::vector<Region> regions;

  /// None if the board is a graph, or has no layout that can be drawn.
  std::optional<Layout> layout;
  Place extent{};
  /// Empty unless every cell's name follows from its place.
  std::vector<std::string> columnNames;
  std::vector<std::string> layerTitles;
  /// With more than three axes, the length of the third, along which layers stand side by side.
  std::optional<uint32_t> layersAbreast;
  /// What stands for each Look in text.
  StringRef symbols = "XO.-*";
  /// Layers and long rows are wrapped early, to fit a phone.
  bool isNarrow = false;
  /// Cells that are merely numbered along a line.
  bool isRow = false;
  /// Who joins left and right, and who joins top and bottom, in the input's colours.
  std::array<std::optional<Player>, 2> joins;
  /// What those sides enclose. A rulebook may keep a marker on a cell beside it.
  Place sidesExtent{};
  /// The game is Hex, so the key says all there is to say of the goals.
  bool isHex = false;

private:
  void markWinning(Move move);
  bool fillGrid();
  void nameAxes();
  void foldAxes();
  Place boxAround(ArrayRef<Cell> start, ArrayRef<Cell> end) const;
  void findSides();
  void findSides(ArrayRef<Cell> start, ArrayRef<Cell> end, Player player);
  void findRegions();

  std::vector<std::optional<Cell>> grid;
};

/// The number of characters in UTF-8 text.
size_t displayWidth(StringRef text);

constexpr StringRef changedStonesNote = "moved or taken by a winning move";

/// Says how to read a name off a board with more than three axes.
constexpr StringRef foldedAxesNote = "in a cell's name, x is its column and y its row";

} // namespace gamec
