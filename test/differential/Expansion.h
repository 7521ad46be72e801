#pragma once

#include "Formula/Formula.h"

namespace gamec {

/// An equivalent formula with a copy for each value of the last universal variables, at most
/// `count` of one block. DepQBF would try those of a lifted board's cell again under each line of
/// play.
Formula expandInnermost(const Formula &formula, size_t count);

} // namespace gamec
