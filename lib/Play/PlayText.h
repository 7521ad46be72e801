// The textual form of Play IR, described in docs/ir.md.
#pragma once

#include "Play/Play.h"
#include "Support/Sources.h"

namespace gamec {

void print(const Play &play, raw_ostream &out);

Expected<Play> parsePlayIR(const Sources &sources, StringRef text);

} // namespace gamec
