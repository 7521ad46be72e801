// Conditions and effects, for those who build or study a rulebook.
#pragma once

#include "Game/Game.h"

namespace gamec::rulebook {

/// All of `tests` as one condition. None if they contradict each other.
std::optional<Condition> conjoin(std::vector<Test> tests);

/// What `condition` allows on `cell`.
Contents allowedOn(const Condition &condition, Cell cell);

/// From Black's view to `player`'s, or back.
template <typename Seen>
constexpr Seen seenBy(Player player, Seen seen) {
  return player == Player::Black ? seen : flipped(seen);
}

Content contentOf(const Game &game, Cell cell, Player viewer);

/// "free", "own", "not-other", ...
StringRef nameOf(Contents contents);

/// A pass is the action with no condition and no effect.
const Action &actionOf(const Role &role, Cell move);

/// Whether Black wins within the depth if the player whose turn it is at `time` has no move.
bool winsByNoMove(const Game &game, size_t time);

/// Its tests and changes, and one for each action and case.
size_t sizeOf(const Role &role);

/// The action that takes a free cell, under the cell's name.
Action placementOn(const Game &game, Cell cell);

/// The cell, if all that `action` asks is that it be free, and all that it does is take it.
std::optional<Cell> placementOf(const Action &action);

/// The name that an effect suggests: "c3" for a stone, "a2-b3" for one that moves, "a1-a2" for two.
std::string nameOfEffect(const Game &game, ArrayRef<Change> effect);

/// `goal` as cases, in which its sets have become conditions.
std::vector<Case> casesOf(const Goal &goal);

} // namespace gamec::rulebook
