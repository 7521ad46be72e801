// The two players, and the order in which they move.
#pragma once

#include "Support/LLVM.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace gamec {

enum class Player : uint8_t { Black, White };

inline constexpr Player bothPlayers[] = {Player::Black, Player::White};

constexpr Player opponentOf(Player player) {
  return player == Player::Black ? Player::White : Player::Black;
}
inline StringRef nameOf(Player player) { return player == Player::Black ? "black" : "white"; }

/// Who makes each move. Its length is the depth.
using Schedule = std::vector<Player>;

/// An endless order of play: `opening` once, then `cycle` again and again.
struct Turns {
  Schedule opening;
  Schedule cycle;

  static Turns alternating(Player first) { return {{}, {first, opponentOf(first)}}; }
  Player moverAt(size_t time) const {
    return time < opening.size() ? opening[time] : cycle[(time - opening.size()) % cycle.size()];
  }
  Schedule unroll(size_t depth) const;
  /// The turns that are left at `time`.
  Turns from(size_t time) const;
};

/// Whether no player moves twice in a row.
bool alternates(const Schedule &schedule);

/// A depth that the user asked for.
struct Depth {
  /// None for `full`: until the game is over.
  std::optional<uint32_t> moves;

  size_t resolve(size_t numFreeCells) const { return moves ? *moves : numFreeCells; }
};

} // namespace gamec
