// A position and the question asked of it, as the released interface has them.
//
// In a positional game the players put stones on free cells in the order of the schedule. Play ends
// when a goal is met, the board is full or the schedule is over. The question is whether Black can
// force his goal to be met first. A goal that the initial stones meet counts as met before any
// move. Any other game has a rulebook.
#pragma once

#include "Game/Presentation.h"
#include "Game/Rulebook.h"

namespace gamec {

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
