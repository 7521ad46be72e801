#include "Encode/Monotone/Board.h"

#include "Support/Diagnostic.h"

namespace gamec {

Error beginBoard(Play &play, Play::Board board) {
  if (std::exchange(play.board, board) != Play::Board::Abstract)
    return makeError("the board is already spelled out");
  return Error::success();
}

void dropMovesOnFullBoard(Play &play) {
  while (!play.moves.empty() &&
         (play.moves.size() > play.cells.size() || play.moves.back().player == Player::White))
    play.moves.pop_back();
}

void declareAroundMoves(Play &play, function_ref<void(size_t)> before,
                        function_ref<void(size_t)> after) {
  size_t index = 0;
  for (Var variable : std::exchange(play.prefix, {})) {
    const bool isMove = index < play.moves.size() && play.moves[index].variable == variable;
    if (isMove && before)
      before(index);
    play.prefix.push_back(variable);
    if (isMove && after)
      after(index);
    index += isMove ? 1 : 0;
  }
}

std::vector<SmallVector<Expr, 2>> declareStops(Play &play) {
  std::vector<SmallVector<Expr, 2>> conditions(play.moves.size());
  if (!play.asksAbout(Op::White))
    return conditions;
  auto declareStop = [&](size_t index) {
    if (index == 0)
      return;
    conditions[index] = conditions[index - 1];
    if (play.moves[index].player == Player::White &&
        play.moves[index - 1].player == Player::Black) {
      const Expr on = play.value(play.declare("on" + Twine(play.moves[index].number), Sort::Bool));
      for (Expr earlier : conditions[index])
        play.require({play.negate(on), earlier});
      conditions[index] = {on};
    }
  };
  declareAroundMoves(play, declareStop, nullptr);
  return conditions;
}

void boundBlackMoves(Play &play) {
  for (const Play::Move &move : play.moves)
    if (move.player == Player::Black)
      play.require(play.in(move.variable, move.among ? *move.among : play.everywhere()));
}

void replaceColors(Play &play, function_ref<Expr(Player, Term)> replacement) {
  IdVector<Expr, Expr> rewritten;
  std::vector<Expr> operands;
  for (Expr expr : IdRange<Expr>(play.numExprs())) {
    const Head head = play.head(expr);
    if (head.op == Op::Black || head.op == Op::White) {
      rewritten.push_back(
          replacement(head.op == Op::Black ? Player::Black : Player::White, head.first));
      continue;
    }
    operands.clear();
    for (Expr operand : play.operands(expr))
      operands.push_back(rewritten[operand]);
    rewritten.push_back(play.operands(expr).equals(operands) ? expr : play.make(head, operands));
  }
  for (Expr &constraint : play.constraints)
    constraint = rewritten[constraint];
}

} // namespace gamec
