// Game IR: can Black force a win within so many moves, from this state and under these rules?
//
// This is all that the driver, `play`, pictures and pages need, whatever the game is.
#pragma once

#include "Game/Model/Rules.h"
#include "Game/Presentation.h"

namespace gamec {

struct Question : Presentation {
  /// The questions about later states share them.
  std::shared_ptr<const Rules> rules;
  State state;
  size_t depth = 0;
  /// The moves allowed first, in increasing order: possible actions or the pass, and not none.
  std::optional<MoveList> firstMoves;

  /// Whether it was given as a positional game. Game/Positional/View.h has that view.
  bool isPositional() const { return rules->positional.has_value(); }
  size_t numCells() const { return rules->numCells; }
  BoardPosition board() const;
  /// Sets the presentation and the stones, and gives `newRules` the cells as their first variables.
  void setBoard(BoardPosition board, Rules &newRules);

  Player mover() const { return rules->moverAt(state.turn); }
  const Role &role() const { return rules->roleOf(mover()); }
  /// Who moves `time` moves from now, if the order of turns is fixed.
  Player moverAt(size_t time) const { return rules->turns.moverAt(indexOf(state.turn) + time); }
  Turns turns() const { return rules->turns.from(indexOf(state.turn)); }
  Schedule schedule() const { return turns().unroll(depth); }
};

/// Checks the invariants that the comments here and in Game/Model state.
Error verify(const Question &question);

/// How the game has ended, if it has. Reaching the depth does not end it.
std::optional<Outcome> outcomeOf(const Question &question);

/// The same, but only by a rule that the game states. A positional game has none for a full board.
std::optional<Outcome> statedOutcomeOf(const Question &question);

/// Who has won by a rule that the game states, if anyone.
std::optional<Player> winnerOf(const Question &question);

/// None if the game has ended or the depth is reached.
MoveList legalMoves(const Question &question);

/// The question about the state after a legal move, with one move less.
Question afterMove(Question question, Move move);

/// The names of next moves, which all differ. Where legal moves share one, all but the first get
/// "/2", "/3", ...
std::vector<std::string> namesOfMoves(const Question &question, ArrayRef<Move> moves);
std::string nameOfMove(const Question &question, Move move);

/// Every move of either player is below this.
size_t numMoveIds(const Question &question);

/// After this many moves the game is over, or nothing changes any more. None if it may go on for
/// ever, as far as its rules show.
std::optional<size_t> longestPlay(const Question &question);

/// Whether moves after the first `depth` cannot matter.
bool isPlayedOut(const Question &question, size_t depth);

/// The depth without the moves that cannot matter.
size_t usefulDepth(const Question &question);

/// Whether Black wins within the depth if the player whose turn it is at `time` has no move.
bool winsByNoMove(const Question &question, size_t time);

/// Changes to `rules`, in which each of the mover's actions stands for the one that `origins` has
/// for it. The first moves follow.
void replaceRules(Question &question, Rules rules, const IdVector<Move, Move> &origins);

} // namespace gamec
