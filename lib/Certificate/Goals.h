// The checker's own reading of a goal.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec::checking {

/// The same goal, with each shape as the list of its placements. None if they are too many.
std::optional<Goal> withoutShapes(const Goal &goal, const CellSet &usable);

/// `goal` has no shapes.
bool isMet(const Goal &goal, const CellSet &owned);

/// No set of fewer cells of `free` meets `term` together with `owned`. It has no shapes.
size_t fewestStones(const GoalTerm &term, const CellSet &owned, const CellSet &free);

/// The minimal sets of at most `maxSize` cells of `free` that meet `goal` together with `owned`.
/// None if they are too many. `goal` has no shapes.
std::optional<std::vector<CellList>> listCompletions(const Goal &goal, const CellSet &owned,
                                                     const CellSet &free, size_t maxSize);

} // namespace gamec::checking
