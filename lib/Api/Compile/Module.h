// A program at any stage of the pipeline.
#pragma once

#include "Game/Game.h"
#include "Play/Play.h"
#include "Support/Sources.h"

namespace gamec {

using Module = std::variant<Game, Play, Formula>;

/// "Game IR", "Play IR" or "Formula IR", for the index of that alternative.
StringRef nameOfIR(size_t index);

/// Reads whichever IR the first word of `text` names.
Expected<Module> parseModule(const Sources &sources, StringRef text);
void printModule(const Module &module, raw_ostream &out);
Error verifyModule(const Module &module);
/// Its size, in one line.
void printStatistics(const Module &module, raw_ostream &out);

} // namespace gamec
