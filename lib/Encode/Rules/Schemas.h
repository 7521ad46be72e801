// Actions and cases that are translations of each other, said once. A game on a grid has a few such
// schemas, however large the grid is.
#pragma once

#include "Game/Game.h"

namespace gamec::ruleplay {

constexpr size_t numAxes = 3;
using Place = std::array<int32_t, numAxes>;

/// Where each cell is: by the layout if that keeps them apart, and else in one row.
IdVector<Cell, Place> placesOf(const Game &game);

struct Schema {
  /// Its places count from an anchor, and its contents are as Black sees them.
  struct Form {
    std::vector<std::pair<Place, rulebook::Contents>> tests;
    std::vector<std::pair<Place, rulebook::Content>> changes;

    bool operator<(const Form &other) const {
      return std::tie(tests, changes) < std::tie(other.tests, other.changes);
    }
  };
  Form form;
  std::vector<Place> anchors;
  /// The index of the action at each anchor.
  std::vector<size_t> actions;
};

/// A case is an action with no effect here.
std::vector<Schema> findSchemas(ArrayRef<rulebook::Action> actions, Player viewer,
                                const IdVector<Cell, Place> &places);

} // namespace gamec::ruleplay
