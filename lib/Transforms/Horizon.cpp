// Moves after the last one that can give Black the game change nothing. If there is none, he cannot
// win: four in a row takes at least seven moves.
#include "Analysis/Reach.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Whether an ending can give Black the game after exactly `time` moves.
static bool canEndWell(const Question &question, const Reach &reach, size_t time) {
  const Player mover = question.moverAt(time - 1);
  for (const Ending &ending : question.rules->roleOf(mover).endings)
    if (outcomeOf(ending.result, mover) == Outcome::BlackWins)
      for (const Condition &one : ending.cases)
        if (reach.isPossible(time, one))
          return true;
  return false;
}

static Expected<bool> cutAtHorizon(Question &question) {
  if (outcomeOf(question))
    return false;
  const Reach reach(question);
  const size_t before = question.depth;
  auto canWinLast = [&] {
    const size_t time = question.depth;
    const bool resigns = question.moverAt(time - 1) == Player::White &&
                         question.rules->roleOf(Player::White).noMove == NoMove::Resigns;
    return resigns || winsByNoMove(question, time) || canEndWell(question, reach, time);
  };
  while (question.depth > 0 && !canWinLast())
    --question.depth;
  return question.depth != before;
}

const GamePass horizonPass{"horizon",
                           "drop the moves after the last that can give Black the game",
                           {Trait::Rulebook, Trait::FixedTurns},
                           nullptr,
                           cutAtHorizon};

} // namespace gamec
