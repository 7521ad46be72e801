#pragma once

#include "Formula/Formula.h"

namespace gamec {

/// True exactly when `formula` is false. The existential player's moves are again the black ones.
Formula negationOf(const Formula &formula);

} // namespace gamec
