#pragma once

#include "Compile/Options.h"
#include "Compile/PassTable.h"

namespace gamec {

/// Runs a pipeline such as "contract,fixpoint(prune),play-coded", in which `fixpoint` repeats its
/// passes until none changes anything.
Error runPipeline(StringRef pipeline, AnyIR &module, const PassOptions &options);

/// The same, with the analyses of earlier pipelines.
Error runPipeline(StringRef pipeline, AnyIR &module, const PassOptions &options,
                  Analyses &analyses);

} // namespace gamec
