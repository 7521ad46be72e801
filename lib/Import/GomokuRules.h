#pragma once

#include "Support/Sources.h"

namespace gamec {

/// Notes how the rules that a record names differ from the library's free-style Gomoku, and fails
/// if they are another game's. `rules` is SGF's RU or Gomocup's league, or empty.
Error compareGomokuRules(const Sources &sources, StringRef rules);

} // namespace gamec
