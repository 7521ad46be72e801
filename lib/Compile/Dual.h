#pragma once

#include "Compile/Pipeline.h"

namespace gamec {

/// Decides once whether formulas may rely on the game's dual, also those of later positions. One
/// that is not proved is dropped for `auto`, and kept with a warning for a named T encoding.
Error settleDual(PositionalGame &game, const CompileOptions &options);

} // namespace gamec
