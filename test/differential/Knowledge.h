#pragma once

#include "Harness.h"

namespace gamec {

/// Has DepQBF decide the formulas of -O2 for a random game of listed sets, which is deep enough for
/// their rules to matter: with each rule alone, with all, and with all but the openings, which
/// decide most such games.
Error checkFormulaRules(uint32_t seed, const std::string &depqbf, Tally &tally);

} // namespace gamec
