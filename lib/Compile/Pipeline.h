// From Game IR to a formula that is true exactly when Black can force a win.
#pragma once

#include "Compile/RunPasses.h"

namespace gamec {

/// The game after the passes of the level, and with its goal in the form that a named encoding
/// takes. Cells keep their names.
Expected<Question> simplify(const Question &question, const CompileOptions &options = {});

/// The statement with its board spelled out.
Expected<Play> compileToPlay(const Question &question, const CompileOptions &options = {});

Expected<Formula> compile(const Question &question, const CompileOptions &options = {});

} // namespace gamec
