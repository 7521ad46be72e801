// Elaboration.h says what these do. They give the game with its conditions multiplied out.
#pragma once

#include "Elaborate/Elaboration.h"
#include "Game/Rules.h"

namespace gamec {

Expected<Game> elaborate(Sources &sources, StringRef text, const ElaborateOptions &options);
Expected<std::optional<Game>> checkAndElaborate(Sources &sources, StringRef text,
                                                const ElaborateOptions &options);

} // namespace gamec
