// From any INPUT of the command line to a Game, as Load.h describes. These fail for rules that a
// Rulebook cannot say, or only past the limit on its size.
#pragma once

#include "Driver/Load.h"
#include "Elaborate/Elaborate.h"

namespace gamec {

Expected<Game> loadGame(StringRef input, const InputOptions &options = {});
Expected<Game> loadGame(Sources &sources, StringRef input, const InputOptions &options = {});
Expected<Game> readGame(Sources &sources, StringRef text, const InputOptions &options = {});

} // namespace gamec
