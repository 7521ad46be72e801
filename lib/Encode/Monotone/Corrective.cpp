// The board of the corrective encoding (Mayer-Eichberger and Saffidine, arXiv 2005.05098): the
// whole board after every move, a variable a cell for the move, and a `time` variable with which
// Black ends the game. White's code forces her move only if it names a free cell, so she cannot
// falsify the formula by cheating. A ladder keeps Black to one stone a move.
#include "Encode/Encode.h"
#include "Encode/Monotone/Board.h"

namespace gamec {
namespace {

class CorrectiveBoard {
public:
  explicit CorrectiveBoard(Play &play) : play(play) {
    std::vector<Relation::Edge> order;
    for (uint32_t cell = 1; cell < play.cells.size(); ++cell)
      order.emplace_back(Cell{cell - 1}, Cell{cell});
    following = play.relations.add({"following", Relation(play.cells.size(), order), true});
  }

  void run() {
    declareAroundMoves(
        play, [&](size_t index) { declareTime(play.moves[index]); },
        [&](size_t index) { addMove(play.moves[index]); });
    replaceColors(play, [&](Player player, Term cell) { return has(last, player, cell); });
  }

private:
  struct State {
    Var black, white, occupied;
  };

  Expr has(const std::optional<State> &state, Player player, Term cell = thisCell) {
    return state ? play.at(player == Player::Black ? state->black : state->white, cell)
                 : play.any({});
  }
  Expr no(Expr expr) { return play.negate(expr); }
  void everywhere(ArrayRef<Expr> alternatives) {
    play.require(play.each(play.everywhere(), play.any(alternatives)));
  }
  Var perCell(StringRef name, const Play::Move &move) {
    return play.declare(name + Twine(move.number), Sort::PerCell);
  }

  void declareTime(const Play::Move &move) {
    const Expr now = play.value(play.declare("time" + Twine(move.number), Sort::Bool));
    if (time)
      play.require({no(now), *time});
    time = now;
  }

  void addMove(Play::Move &move) {
    const Var taken = perCell("move", move);
    const Expr takes = play.at(taken, thisCell);
    const Expr wasOccupied = last ? play.at(last->occupied, thisCell) : play.any({});
    if (move.player == Player::White) {
      play.require(play.each(
          move.among ? *move.among : play.everywhere(),
          play.any({no(*time), wasOccupied, no(play.same(move.variable, thisCell)), takes})));
    } else {
      const Var ladder = perCell("ladder", move);
      const Expr reached = play.at(ladder, thisCell);
      const Expr above = play.all({play.at(ladder, nextCell), no(play.at(taken, nextCell))});
      everywhere({no(takes), reached});
      everywhere({no(reached), play.eachNext(following, thisCell, above)});
      if (move.among)
        everywhere({no(takes), play.in(thisCell, *move.among)});
      move.variable = taken;
    }

    const State next{perCell("b", move), perCell("w", move), perCell("o", move)};
    const Expr occupied = play.at(next.occupied, thisCell);
    everywhere({no(has(next, Player::Black)), no(has(next, Player::White))});
    everywhere({no(occupied), has(next, Player::Black), has(next, Player::White)});
    everywhere({no(takes), play.all({*time, no(wasOccupied), has(next, move.player)})});
    for (Player player : {Player::Black, Player::White}) {
      const Expr had = has(last, player);
      const Expr lacks = no(has(next, player));
      everywhere({no(had), has(next, player)});
      everywhere({lacks, occupied});
      if (player == move.player)
        everywhere({lacks, had, play.all({*time, takes})});
      else
        everywhere({lacks, had});
    }
    last = next;
  }

  Play &play;
  RelationId following;
  std::optional<Expr> time;
  std::optional<State> last;
};

} // namespace

Error makeCorrective(Play &play) {
  if (Error error = beginBoard(play, Play::Board::Corrective))
    return error;
  CorrectiveBoard(play).run();
  return Error::success();
}

} // namespace gamec
