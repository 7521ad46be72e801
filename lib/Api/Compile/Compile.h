// From Game IR to a formula that is true exactly when Black can force a win.
#pragma once

#include "Compile/Encoding.h"
#include "Compile/PassManager.h"

namespace gamec {

/// The game after the passes of the level, and with its goal in the form that a named encoding
/// takes. Cells keep their names.
Expected<Game> simplify(const Game &game, const CompileOptions &options = {});

/// The statement with its board spelled out.
Expected<Play> compileToPlay(const Game &game, const CompileOptions &options = {});

Expected<Formula> compile(const Game &game, const CompileOptions &options = {});

/// Whether `compile` has made it by `play-threats`, `play-templates` or `play-blocking`.
bool isWithThreats(const Formula &formula);

} // namespace gamec
