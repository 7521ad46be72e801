// Cells as bits: gates and clauses for comparing codes and testing them against sets.
#pragma once

#include "Formula/Formula.h"
#include "Game/Cell.h"

namespace gamec {

/// The least significant bit first. A known cell has constant bits.
using Code = SmallVector<Lit, 16>;

Code codeOf(Cell cell, unsigned numBits);

Lit makeSame(Formula &formula, ArrayRef<Lit> a, ArrayRef<Lit> b);

/// Calls `visit` with clauses that together say that `code` is one of `members`: one for each
/// largest aligned range of other codes. So "below n" takes no more clauses than there are bits.
void forEachMembershipClause(ArrayRef<Lit> code, ArrayRef<Cell> members,
                             function_ref<void(ArrayRef<Lit>)> visit);

} // namespace gamec
