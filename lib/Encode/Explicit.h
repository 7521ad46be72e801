// The explicit board: a black and a white variable for each cell after each of Black's moves.
//
// Only the directions that could help Black cheat are constrained: White's stones must be on the
// board, and Black's may be only where he played. Black chooses the variables, and gains nothing by
// more white or fewer black stones.
#pragma once

#include "Play/Play.h"

namespace gamec {

class ExplicitBoard {
public:
  explicit ExplicitBoard(Play &play) : play(&play) {}

  /// Follows a move that is made only if all `conditions` hold. A move of Black's declares the next
  /// board, at the end of the prefix.
  void addMove(const Play::Move &move, ArrayRef<Expr> conditions);

  /// On the latest board.
  Expr has(Player player, Term cell) const;

private:
  struct State {
    Var black, white;
  };
  struct Reply {
    Play::Move move;
    std::vector<Expr> conditions;
  };

  Play *play;
  std::optional<State> last;
  std::vector<Reply> replies;
};

} // namespace gamec
