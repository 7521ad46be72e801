// The board of a game with a rulebook, as a formula follows it from move to move.
#pragma once

#include "Analysis/Reach.h"
#include "Encode/Rules/Logic.h"

#include <memory>

namespace gamec::ruleplay {

/// A *proof* is an expression that Black can make true exactly when what it says is so. It may only
/// be required, under conditions that are no proofs, or be turned into such a condition by `claim`.
/// Each is about the position after the moves so far.
class Board {
public:
  virtual ~Board() = default;

  virtual Expr claim(Expr proof) = 0;

  /// Declares the next move, and makes it unless `isIdle`. Returns for Black the proof that it is
  /// legal, and for White a condition: that it is not.
  virtual Expr move(Expr isIdle) = 0;
  virtual Expr canMove() = 0;
  virtual Expr isStuck() = 0;

  /// Of `viewer`'s cases that have no goal, that one is met. Only one such proof of the same cases
  /// can be true, so it must end the game.
  virtual Expr meetsSome(ArrayRef<rulebook::Case> cases, Player viewer) = 0;
  virtual Expr meetsNone(ArrayRef<rulebook::Case> cases, Player viewer) = 0;
  /// The same for the condition of one case, whether it has a goal or not.
  virtual Expr meets(const rulebook::Case &one, Player viewer) = 0;
  virtual Expr fails(const rulebook::Case &one, Player viewer) = 0;

  /// That each cell at which `cells` is true has one of `contents`, as Black sees them.
  virtual Expr allHave(Var cells, rulebook::Contents contents) = 0;

  /// No proof but a condition: if it holds, the next player has a move that wins at once.
  virtual Expr winsAtOnce() = 0;
};

struct Setting {
  const Game &game;
  const Reach &reach;
  Logic &logic;

  /// Declares the bits of a move, or a part of them.
  std::vector<Var> declareMoveBits(size_t time, const Twine &part, size_t count) const {
    return logic.declareBits("m" + Twine(time + 1) + part, count, Stage::Moves,
                             game.schedule[time] == Player::Black ? Quantifier::Exists
                                                                  : Quantifier::Forall);
  }
};

/// Gates for every cell after every move.
std::unique_ptr<Board> makeExplicitBoard(const Setting &setting, bool seesThreats);
/// Gates for one universal cell.
std::unique_ptr<Board> makeLiftedBoard(const Setting &setting);

} // namespace gamec::ruleplay
