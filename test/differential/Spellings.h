#pragma once

#include "Harness.h"

namespace gamec {

/// Writes a random positional game in several ways. Each must have the naive player's verdict and
/// least depth, for either player.
Error checkSpellings(uint32_t seed, const std::string &depqbf, Tally &tally);

} // namespace gamec
