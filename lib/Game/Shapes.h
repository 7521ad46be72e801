#pragma once

#include "Game/Goal.h"

namespace gamec {

enum class Overlap : bool { Forbidden, Allowed };

/// Calls `visit` with each way to put `pattern` on cells of `within`, a cell for each point, until
/// `visit` returns false. Each cell tried takes one from `budget`. Returns whether it saw them all.
bool forEachPlacement(const ShapeGoal &shape, const Pattern &pattern, const CellSet &within,
                      uint64_t &budget, function_ref<bool(ArrayRef<Cell>)> visit,
                      Overlap overlap = Overlap::Forbidden);

} // namespace gamec
