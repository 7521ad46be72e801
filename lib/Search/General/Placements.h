// The positional game that is left of a rulebook once its other actions are out of reach.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"

namespace gamec::searching {

/// The legal moves of a position, in a game that has not ended.
struct MoveSplit {
  /// All its placements, if after each of them there can only be placements. Else none.
  MoveList placements;
  MoveList others;
};

MoveSplit splitByPlacement(const Question &question);

struct PlacementGame {
  PositionalGame game;
  /// What each of its cells is in the game with the rulebook, in increasing order.
  CellList cells;
};

/// What the game is without its other actions. None if that is not positional.
std::optional<PlacementGame> placementGameOf(Question question);

} // namespace gamec::searching
