// The explicit board: a black and a white variable for each cell after each of Black's moves.
//
// Only the directions that could help Black cheat are constrained: White's stones must be on the
// board, and Black's may be only where he played. Black chooses the variables, and gains nothing by
// more white or fewer black stones.
#include "Play/Board.h"
#include "Play/Passes.h"

namespace gamec {

Error makeExplicit(Play &play) {
  if (Error error = beginBoard(play, Play::Board::Explicit))
    return error;
  const std::vector<SmallVector<Expr, 2>> conditions = declareStops(play);
  struct State {
    Var black, white;
  };
  std::optional<State> last;
  auto has = [&](Player player, Term cell) {
    return last ? play.at(player == Player::Black ? last->black : last->white, cell) : play.any({});
  };
  auto requireOn = [&](SetId cells, ArrayRef<Expr> alternatives) {
    play.require(play.each(cells, play.any(alternatives)));
  };

  size_t firstUnapplied = 0;
  declareAroundMoves(play, nullptr, [&](size_t index) {
    const Play::Move &move = play.moves[index];
    if (move.player != Player::Black)
      return;
    const State next{play.declare("b" + Twine(move.number), Sort::PerCell),
                     play.declare("w" + Twine(move.number), Sort::PerCell)};
    const Expr wasBlack = has(Player::Black, thisCell);
    const Expr isWhite = play.at(next.white, thisCell);
    const Expr isNotBlack = play.negate(play.at(next.black, thisCell));
    if (last)
      requireOn(play.everywhere(), {play.negate(has(Player::White, thisCell)), isWhite});
    for (; firstUnapplied < index; ++firstUnapplied) {
      const Play::Move &reply = play.moves[firstUnapplied];
      SmallVector<Expr> clause{play.negate(play.same(reply.variable, thisCell)), wasBlack, isWhite};
      for (Expr condition : conditions[firstUnapplied])
        clause.push_back(play.negate(condition));
      requireOn(reply.among ? *reply.among : play.everywhere(), clause);
    }
    ++firstUnapplied;
    requireOn(play.everywhere(), {play.negate(isWhite), isNotBlack});
    SmallVector<Expr> played = {play.same(move.variable, thisCell)};
    llvm::append_range(played, conditions[index]);
    requireOn(play.everywhere(), {isNotBlack, wasBlack, play.all(played)});
    if (move.among)
      play.require(play.in(move.variable, *move.among));
    last = next;
  });
  replaceColors(play, has);
  return Error::success();
}

} // namespace gamec
