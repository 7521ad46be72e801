// Statelessification: no board at all. If each of Black's moves differs from all earlier ones, a
// cell is black exactly when he played it, and white when only White did. So `black(x)` after three
// moves becomes `x = m1 or x = m3`.
#include "Encode/Encode.h"
#include "Encode/Monotone/Board.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

namespace gamec {

Error statelessify(Play &play) {
  if (Error error = beginBoard(play, Play::Board::Stateless))
    return error;
  dropMovesOnFullBoard(play);
  // Each pair of moves is compared, at a cost of dozens of literals.
  if (uint64_t{16} * play.moves.size() * play.moves.size() > limits::formulaSize)
    return makeError("a stateless formula of " + Twine(play.moves.size()) +
                         " moves would pass the limit on formula size, " +
                         Twine(limits::formulaSize) + " literals",
                     {"the lifted encodings, such as LN, grow linearly with the depth"});
  const std::vector<SmallVector<Expr, 2>> conditions = declareStops(play);

  auto lands = [&](const Play::Move &move, Term cell, SmallVector<Expr, 2> also) {
    also.push_back(play.same(cell, move.variable));
    if (move.among && move.player == Player::White)
      also.push_back(play.in(move.variable, *move.among));
    return play.all(also);
  };
  auto played = [&](Player player, Term cell) {
    std::vector<Expr> chances;
    for (size_t index = 0; index < play.moves.size(); ++index)
      if (play.moves[index].player == player)
        chances.push_back(lands(play.moves[index], cell, conditions[index]));
    return play.any(chances);
  };
  replaceColors(play, [&](Player player, Term cell) {
    if (player == Player::Black)
      return played(player, cell);
    return play.all({played(player, cell), play.negate(played(Player::Black, cell)),
                     play.in(cell, play.everywhere())});
  });

  boundBlackMoves(play);
  for (const Play::Move &move : play.moves)
    if (move.player == Player::Black)
      for (const Play::Move *earlier = play.moves.data(); earlier != &move; ++earlier)
        play.require(play.negate(lands(*earlier, move.variable, {})));
  return Error::success();
}

} // namespace gamec
