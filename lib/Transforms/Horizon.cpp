// Moves after the last one that can give Black the game change nothing. If there is none, he cannot
// win: four in a row takes at least seven moves.
#include "Analysis/Reach.h"
#include "Game/Rulebook/Conditions.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Whether an ending can give Black the game after exactly `time` moves.
static bool canEndWell(const Game &game, const Reach &reach, size_t time) {
  const Player mover = game.schedule[time - 1];
  for (const rulebook::Ending &ending : game.rules->roleOf(mover).endings)
    if (outcomeOf(ending.result, mover) == rulebook::Outcome::BlackWins)
      for (const rulebook::Case &one : ending.cases)
        if (reach.isPossible(time, mover, one))
          return true;
  return false;
}

static Expected<bool> cutAtHorizon(Game &game, Analyses &) {
  if (outcomeOf(game))
    return false;
  const Reach reach(game);
  const size_t before = game.depth();
  auto canWinLast = [&] {
    const size_t time = game.depth();
    const bool resigns = game.schedule.back() == Player::White &&
                         game.rules->roleOf(Player::White).noMove == rulebook::NoMove::Resigns;
    return resigns || rulebook::winsByNoMove(game, time) || canEndWell(game, reach, time);
  };
  while (game.depth() > 0 && !canWinLast())
    game.schedule.pop_back();
  return game.depth() != before;
}

const GamePass horizonPass{"horizon",
                           "drop the moves after the last that can give Black the game",
                           {Trait::Rulebook},
                           cutAtHorizon};

} // namespace gamec
