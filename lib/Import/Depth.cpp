#include "Import/Depth.h"

#include "Support/Diagnostic.h"
#include "Support/Limits.h"

namespace gamec {

Error setDepth(Question &question, Depth depth) {
  const std::optional<size_t> moves =
      depth.moves ? std::optional<size_t>(*depth.moves) : longestPlay(question);
  if (!moves)
    return makeError("'" + question.name + "' may go on for ever, so it needs a depth",
                     {"give a number of moves with --depth"});
  question.depth = std::min<size_t>(*moves, limits::depth);
  return Error::success();
}

Error setDepth(PositionalGame &game, Depth depth) {
  Schedule &schedule = game.schedule;
  const size_t numFree = game.freeCells().size();
  const size_t moves = depth.resolve(numFree);
  // Once the board is full it does not matter whose turn it is.
  if (!alternates(schedule) && schedule.size() < std::min(moves, numFree))
    return makeError("cannot extend the " + Twine(schedule.size()) + " moves of '" + game.name +
                     "' to depth " + Twine(moves) + ", because the players do not alternate");
  const Player next = schedule.empty() ? Player::Black : opponentOf(schedule.back());
  schedule = Turns{schedule, {next, opponentOf(next)}}.unroll(moves);
  return Error::success();
}

} // namespace gamec
