// What the formulas of -O2 do at each move, whichever player is the prover.
//
// The game is on until the other player makes a move that is illegal or needless, or until the
// prover shows that he has won. A move of his own on no free cell is a pass, which never helps.
#pragma once

#include "Encode/Monotone/Threats/Pruning.h"

namespace gamec::threats {

class Duel {
protected:
  Duel(const Arena &arena, Player prover);

  PerCell moveProver();
  /// She may take no cell that has one of `excuses`, to which this adds those of Needless.h.
  void moveOther(Excuses excuses);
  /// The game is over if `condition` is shown.
  void stopIf(Expr condition);
  void demand(Expr condition) { wiring.demand({wiring.negate(isOn), condition}); }
  /// Requires, after the prover's move, that he has met his goal or she cannot meet hers at once.
  void keepOtherFromWinning();
  /// Whether Black has one move left, which is not played.
  bool isBlacksLastChoice() const { return now.numBlackMoves + 1 == arena.family.moves; }
  /// Whichever cell White takes, one of Black's sets whose condition holds is without it.
  void requireSetAfterAnyReply(ArrayRef<Expr> conditions);

  const Arena &arena;
  Play play;
  Wiring wiring;
  Position now;
  Expr isOn;
};

/// None if the game is not one for an Arena.
template <typename Builder>
std::optional<Play> buildDuel(const Game &game, Analyses &analyses, Knowledge knowledge) {
  const std::optional<Arena> arena = Arena::of(game, analyses, knowledge);
  if (!arena)
    return std::nullopt;
  if (!arena->winner || !knowledge.mayDecide)
    return Builder(*arena).build();
  Play constant;
  constant.board = Play::Board::Explicit;
  if (arena->winner != Builder::prover)
    constant.require({});
  return constant;
}

/// The player can complete no set in `moves` moves, of which the first, if it is given, is `first`.
Expr isSlowerThan(const Position &now, Player player, unsigned moves,
                  std::optional<Cell> first = {});

} // namespace gamec::threats
