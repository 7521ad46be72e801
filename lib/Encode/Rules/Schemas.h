// Actions and cases that are translations of each other, said once. A game on a grid has a few such
// schemas, however large the grid is.
#pragma once

#include "Game/Question.h"

namespace gamec::ruleplay {

constexpr size_t numAxes = 3;
using Place = std::array<int32_t, numAxes>;

/// Where each cell is: by the layout if that keeps them apart, and else in one row.
IdVector<Cell, Place> placesOf(const Question &question);

struct Schema {
  /// Its places count from an anchor.
  struct Form {
    std::vector<std::pair<Place, Values>> tests;
    std::vector<std::pair<Place, Value>> changes;
    /// Actions that differ only in their guards are of different schemas, which this numbers.
    size_t copy = 0;

    bool operator<(const Form &other) const {
      return std::tie(tests, changes, copy) < std::tie(other.tests, other.changes, other.copy);
    }
  };
  Form form;
  std::vector<Place> anchors;
  /// The index of the action at each anchor, and its guard.
  std::vector<size_t> actions;
  std::vector<Gate> guards;
};

/// A case is an action with no effect here.
std::vector<Schema> findSchemas(ArrayRef<Action> actions, const IdVector<Cell, Place> &places);

} // namespace gamec::ruleplay
