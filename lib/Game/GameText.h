// The textual form of Game IR, described in docs/ir.md.
#pragma once

#include "Game/Game.h"
#include "Support/Sources.h"

namespace gamec {

void print(const Game &game, raw_ostream &out);

/// `text` is a file of `sources` whose first word is `game-ir`.
Expected<Game> parseGameIR(const Sources &sources, StringRef text);

} // namespace gamec
