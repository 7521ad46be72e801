// The graph whose edges are the cells, where a goal asks to join some of its vertices.
#pragma once

#include "Game/Goal.h"

#include <optional>

namespace gamec::searching {

struct Multigraph {
  /// The two vertices, or hubs, of each cell. None for a cell that is cut off from all terminals.
  IdVector<Cell, SmallVector<unsigned, 2>> ends;
  unsigned numHubs = 0;
  /// The first so many hubs are to be joined: two, or all that join any cells.
  unsigned numTerminals = 0;
};

/// For a path or a group in which two cells are neighbours just if they share a hub.
std::optional<Multigraph> multigraphOf(const Goal &goal);

} // namespace gamec::searching
