// The rules of play, for front ends and tools.
#pragma once

#include "Game/Game.h"

namespace gamec {

/// Whether no player moves twice in a row.
bool alternates(const Schedule &schedule);

/// A depth that the user asked for.
struct Depth {
  /// None for `full`: until the board is full.
  std::optional<uint32_t> moves;

  size_t resolve(size_t numFreeCells) const { return moves ? *moves : numFreeCells; }
};

/// The most stones with which `player` can still complete a goal that matters: none after Black's
/// last move.
size_t stonesLeft(const Game &game, Player player);

/// Whether some path of `network` stays inside `cells`.
bool connects(const Network &network, const CellSet &cells);

/// Whether the owner of `owned` has met `goal`.
bool holds(const Goal &goal, const CellSet &owned);

/// The goal term that needs no stone: just the empty set.
SetsGoal alreadyMet();

/// A goal with no term would make White a Breaker, who wins by blocking. One that she has but can
/// never meet gets a term with no set.
Goal asWhitesGoal(Goal goal);

/// Who has already won, if anyone.
std::optional<Player> winnerOf(const Game &game);

/// The next moves, as Game/Moves.h counts them; none if play has ended.
CellList legalMoves(const Game &game);

/// The position after the next move, with that move gone from the schedule.
Game afterMove(Game game, Cell move);

/// Gives each stone, each move and each role to the other player. The goals stay where they are.
void swapColors(Game &game);

} // namespace gamec
