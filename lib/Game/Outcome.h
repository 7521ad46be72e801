// How a game ends.
#pragma once

#include "Game/Player.h"

namespace gamec {

enum class Outcome : uint8_t { BlackWins, WhiteWins, Draw };

constexpr Outcome winFor(Player player) {
  return player == Player::Black ? Outcome::BlackWins : Outcome::WhiteWins;
}

constexpr Outcome withColorsSwapped(Outcome outcome) {
  return outcome == Outcome::Draw
             ? outcome
             : winFor(outcome == Outcome::BlackWins ? Player::White : Player::Black);
}

/// An outcome for one of the players.
enum class Result : uint8_t { Win, Loss, Draw };

constexpr Outcome outcomeOf(Result result, Player player) {
  return result == Result::Draw ? Outcome::Draw
                                : winFor(result == Result::Win ? player : opponentOf(player));
}

/// What happens to a player whose turn it is, and who has no action to make.
enum class NoMove : uint8_t {
  // The game is over at once, even if the depth is reached.
  Wins,
  Loses,
  Draws,
  /// He makes a move that changes nothing. His endings are tried after it too.
  Passes,
  /// He makes a move that loses, and that counts towards the depth.
  Resigns,
};

} // namespace gamec
