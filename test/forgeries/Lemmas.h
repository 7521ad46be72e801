#pragma once

#include "Support/LLVM.h"

namespace gamec {

/// Compares the lemma checker, and the engines that write lemmas, with the naive player.
Error testLemmas(uint32_t firstSeed, uint32_t numGames);

} // namespace gamec
