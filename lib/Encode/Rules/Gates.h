// The gates of a game's circuit, as a formula has them after each move.
//
// A count becomes Batcher's sorting network, of which only the part that it needs is written. A
// goal is stated once, of a set of cells that Black chooses, and each time that it is tried only
// compares that set with the board.
#pragma once

#include "Encode/Rules/Setting.h"

#include <map>

namespace gamec::ruleplay {

class Board;

class Gates : Setting {
public:
  Gates(const Setting &setting, Board &board);

  /// Forgets the position, since a move has been made.
  void advance() {
    ++time;
    exprs.clear();
  }

  /// What Black wants of the goals below a gate. He says which are met, and must show that of each
  /// one that is met or, if he wants the gate false, of each one that is not.
  enum class Aim : bool { Meet, Avoid };

  /// A condition, and no proof. With Aim::Meet and a goal, it must end the game.
  Expr valueOf(Gate gate, Aim aim = Aim::Meet);

  /// Then the statement is unfinished, and must not be used.
  bool isTooLarge = false;

private:
  Expr ofCount(Gate gate, Count count, Aim aim);
  Expr ofGoal(Gate gate, const GoalTest &asked, Aim aim);
  /// Cells that meet the goal, or that leave the others unable to.
  Var witnessFor(Gate gate, const Goal &goal, Aim aim);

  /// Output k holds if more than k inputs do.
  std::vector<Gate> sorted(ArrayRef<Gate> inputs);
  std::vector<Gate> merged(ArrayRef<Gate> first, ArrayRef<Gate> second);

  Board &board;
  size_t time = 0;
  /// The game's own, and then the gates of the sorting networks.
  Circuit circuit;
  CircuitBuilder builder{circuit};
  GateMemo<Gate> networks;
  bool hasGoals = false;

  std::map<std::pair<Gate, Aim>, Expr> exprs;
  std::map<std::pair<Gate, Aim>, Var> witnesses;
  /// The time at which White says that a goal was met.
  std::optional<std::vector<Var>> challengedTime;
};

} // namespace gamec::ruleplay
