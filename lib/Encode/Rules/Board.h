// The board of a game with a rulebook, as a formula follows it from move to move.
#pragma once

#include "Encode/Rules/Gates.h"

#include <memory>

namespace gamec::ruleplay {

/// A *proof* is an expression that Black can make true exactly when what it says is so. It may only
/// be required, under conditions that are no proofs, or be turned into such a condition by `claim`.
/// Each is about the position after the moves so far.
class Board {
public:
  explicit Board(const Setting &setting) : gates(setting, *this) {}
  virtual ~Board() = default;

  virtual Expr claim(Expr proof) = 0;

  /// Declares the next move, and makes it unless `isIdle`. Returns for Black the proof that it is
  /// legal, and for White a condition: that it is not.
  virtual Expr move(Expr isIdle) = 0;
  virtual Expr canMove() = 0;
  virtual Expr isStuck() = 0;

  /// Of the cases that have no guard, that one is met. Only one such proof of the same cases can be
  /// true, so it must end the game.
  virtual Expr meetsSome(ArrayRef<Condition> cases) = 0;
  virtual Expr meetsNone(ArrayRef<Condition> cases) = 0;
  /// The same for the tests of one case, whether it has a guard or not.
  virtual Expr meetsTests(const Condition &one) = 0;
  virtual Expr failsTests(const Condition &one) = 0;

  /// That each cell at which `cells` is true has one of `allowed`.
  virtual Expr allHave(Var cells, Values allowed) = 0;

  /// No proof but a condition, which is exact.
  virtual Expr valueOf(const Test &test) = 0;

  /// No proof but a condition: if it holds, the next player has a move that wins at once.
  virtual Expr winsAtOnce() = 0;

  Gates gates;
};

/// Gates for every cell after every move.
std::unique_ptr<Board> makeExplicitBoard(const Setting &setting, bool seesThreats);
/// Gates for one universal cell.
std::unique_ptr<Board> makeLiftedBoard(const Setting &setting);

} // namespace gamec::ruleplay
