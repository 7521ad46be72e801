// The cases whose goals are not listed. Each goal is stated once, of a set of cells that Black
// chooses, and each time that it is tried only compares that set with the board.
#pragma once

#include "Encode/Rules/Board.h"

#include <map>

namespace gamec::ruleplay {

class OpenGoals : Setting {
public:
  OpenGoals(const Setting &setting, Board &board) : Setting(setting), board(board) {}

  // Proofs, as the board's are, about a case that has a goal and is possible.
  /// It must end the game.
  Expr meets(const rulebook::Case &one, Player owner);
  Expr fails(const rulebook::Case &one, Player owner, size_t time);

  /// Then the statement is unfinished, and must not be used.
  bool isTooLarge = false;

private:
  /// Cells that meet the goal, or that leave the others unable to.
  Var cellsFor(const rulebook::Case &one, bool isMet);

  Board &board;
  std::map<const rulebook::Case *, Var> witnesses;
  /// The time at which White says that a goal was met.
  std::optional<std::vector<Var>> challengedTime;
};

} // namespace gamec::ruleplay
