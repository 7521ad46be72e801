// The view of a question that every monotone pass, encoding and engine takes.
//
// The players put stones on free cells in the order of the schedule. Play ends when a goal is met,
// the board is full or the schedule is over. The question is whether Black can force his goal to be
// met first. A goal that the initial stones meet counts as met before any move.
#pragma once

#include "Game/Goal.h"
#include "Game/Presentation.h"

namespace gamec {

struct PositionalGame : BoardPosition {
  Goal blackGoal;
  /// Empty in a maker-breaker game.
  Goal whiteGoal;
  std::optional<Dual> dual;
  /// May be longer than there are free cells.
  Schedule schedule;
  /// The cells allowed for the first move, whoever makes it: not empty, and all free.
  std::optional<CellList> firstMoves;
  /// A White with no goal wins only once the board is full, and not as soon as Black's goal is
  /// blocked. It matters only to a question about her.
  bool whiteNeedsFullBoard = false;

  size_t depth() const { return schedule.size(); }
  Goal &goalOf(Player player) { return player == Player::Black ? blackGoal : whiteGoal; }
  const Goal &goalOf(Player player) const {
    return player == Player::Black ? blackGoal : whiteGoal;
  }
  size_t numMovesOf(Player player) const { return llvm::count(schedule, player); }
};

/// Checks the invariants that the comments here and in Goal.h state.
Error verify(const PositionalGame &game);

/// The most stones with which `player` can still complete a goal that matters: none after Black's
/// last move.
size_t stonesLeft(const PositionalGame &game, Player player);

/// Whose goal is met, if anyone's.
std::optional<Player> winnerOf(const PositionalGame &game);

/// The cells that the next move may take; none if play has ended.
CellList legalMoves(const PositionalGame &game);

/// The position after the next move, with that move gone from the schedule.
PositionalGame afterMove(PositionalGame game, Cell cell);

/// Gives each stone and each move to the other player. The goals stay where they are.
void swapColors(PositionalGame &game);

} // namespace gamec
