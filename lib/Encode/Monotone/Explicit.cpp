// The explicit board: a black and a white variable for each cell after each of Black's moves.
//
// Only the directions that could help Black cheat are constrained: White's stones must be on the
// board, and Black's may be only where he played. Black chooses the variables, and gains nothing by
// more white or fewer black stones.
#include "Encode/Encode.h"
#include "Encode/Monotone/Board.h"

namespace gamec {
namespace {

class ExplicitBoard {
public:
  explicit ExplicitBoard(Play &play) : play(play) {}

  /// Follows a move that is made only if all `conditions` hold. A move of Black's declares the next
  /// board, at the end of the prefix.
  void addMove(const Play::Move &move, ArrayRef<Expr> conditions) {
    if (move.player == Player::White)
      return replies.push_back({move, conditions});
    auto requireOn = [&](SetId cells, ArrayRef<Expr> alternatives) {
      play.require(play.each(cells, play.any(alternatives)));
    };
    const State next{play.declare("b" + Twine(move.number), Sort::PerCell),
                     play.declare("w" + Twine(move.number), Sort::PerCell)};
    const Expr wasBlack = has(Player::Black, thisCell);
    const Expr isWhite = play.at(next.white, thisCell);
    const Expr isNotBlack = play.negate(play.at(next.black, thisCell));
    if (last)
      requireOn(play.everywhere(), {play.negate(has(Player::White, thisCell)), isWhite});
    for (const Reply &reply : std::exchange(replies, {})) {
      SmallVector<Expr> clause{play.negate(play.same(reply.move.variable, thisCell)), wasBlack,
                               isWhite};
      for (Expr condition : reply.conditions)
        clause.push_back(play.negate(condition));
      requireOn(reply.move.among ? *reply.move.among : play.everywhere(), clause);
    }
    requireOn(play.everywhere(), {play.negate(isWhite), isNotBlack});
    SmallVector<Expr> played = {play.same(move.variable, thisCell)};
    llvm::append_range(played, conditions);
    requireOn(play.everywhere(), {isNotBlack, wasBlack, play.all(played)});
    if (move.among)
      play.require(play.in(move.variable, *move.among));
    last = next;
  }

  /// Asks about the latest board.
  Expr has(Player player, Term cell) const {
    return last ? play.at(player == Player::Black ? last->black : last->white, cell) : play.any({});
  }

private:
  struct State {
    Var black, white;
  };
  struct Reply {
    Play::Move move;
    std::vector<Expr> conditions;
  };

  Play &play;
  std::optional<State> last;
  std::vector<Reply> replies;
};

} // namespace

Error makeExplicit(Play &play) {
  if (Error error = beginBoard(play, Play::Board::Explicit))
    return error;
  const std::vector<SmallVector<Expr, 2>> conditions = declareStops(play);
  ExplicitBoard board(play);
  declareAroundMoves(play, nullptr,
                     [&](size_t index) { board.addMove(play.moves[index], conditions[index]); });
  replaceColors(play, [&](Player player, Term cell) { return board.has(player, cell); });
  return Error::success();
}

} // namespace gamec
