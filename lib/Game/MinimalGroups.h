// Connected groups that touch regions.
#pragma once

#include "Game/Goal.h"

namespace gamec {

/// Calls `visit` on each minimal group of at most `maxSize` cells, perhaps more than once and
/// perhaps on larger groups too, until it returns false. Returns whether it saw them all within
/// `work`.
bool forEachMinimalGroup(const GroupGoal &goal, size_t maxSize, uint64_t &work,
                         function_ref<bool(ArrayRef<Cell>)> visit);

/// The cells of those groups; if `work` does not suffice, all that are near enough to the regions.
CellSet cellsOnMinimalGroups(const GroupGoal &goal, size_t maxSize, uint64_t work);

} // namespace gamec
