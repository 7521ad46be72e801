// Drops the first moves of Black's that White refutes statically, and dominated ones of either
// player. Analysis/Refutation.cpp says why that is sound. It looks a fixed number of moves ahead.
#include "Analysis/Refutation.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Try.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

namespace gamec {
using namespace threats;

static Expected<bool> refuteFirstMoves(PositionalGame &game, Analyses &analyses) {
  const std::optional<Family> family =
      game.blackGoal.empty() ? std::nullopt : Family::of(game, analyses);
  if (!family)
    return false;
  Work work = family->budget();
  const Mask legal = maskOf(legalMoves(game));
  if (game.schedule[0] == Player::White) {
    // Black has lost if White has a move that leaves him none.
    for (Cell move : family->byWeight(family->undominated(legal))) {
      if (!work.isLeft())
        break;
      const Family next = family->afterWhite(move, work);
      if (!hopefulMoves(next, next.cells(), work).any()) {
        GAMEC_TRY(settle(game, Player::White));
        return true;
      }
    }
    return game.whiteGoal.empty() ? keepFirstMoves(game, listOf(family->undominated(legal)))
                                  : false;
  }
  if (game.whiteGoal.empty())
    return keepFirstMoves(game, listOf(hopefulMoves(*family, legal, work)));
  // Against a goal of White's a dominated move may be the one that blocks, so each stands alone.
  Mask hopeful = legal;
  for (Cell move : cellsOf(legal))
    if (work.isLeft() && !hopefulMoves(*family, maskOf(move), work).any())
      hopeful -= maskOf(move);
  return keepFirstMoves(game, listOf(hopeful));
}

const GamePass refutePass{"refute", "drop first moves that fail to a pairing or potential",
                          positional.with(Trait::Alternating), refuteFirstMoves};

} // namespace gamec
