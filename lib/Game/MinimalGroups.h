// Connected groups that touch regions.
#pragma once

#include "Game/Goal.h"

namespace gamec {

/// Calls `visit` on each minimal group of at most `maxSize` cells, perhaps more than once and
/// perhaps on larger groups too, until it returns false. Returns whether it saw them all within
/// `work`.
bool forEachMinimalGroup(const GroupGoal &goal, size_t maxSize, uint64_t &work,
                         function_ref<bool(ArrayRef<Cell>)> visit);

/// At least the cells of the groups of up to `maxSize` cells, judged by distances alone.
CellSet cellsNearEnoughRegions(const GroupGoal &goal, size_t maxSize, uint64_t work);

} // namespace gamec
