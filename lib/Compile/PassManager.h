#pragma once

#include "Compile/Passes.h"

namespace gamec {

/// Which passes to skip, and what to say about the others on standard error.
struct PassOptions {
  std::vector<std::string> disabledPasses;
  /// Names of passes, or "all".
  std::vector<std::string> printAfter;
  bool statistics = false;
  bool timePasses = false;
  bool verifyEach = false;
  Knowledge knowledge = {};
};

/// Runs a pipeline such as "contract,fixpoint(prune),play-coded", in which `fixpoint` repeats its
/// passes until none changes anything.
Error runPipeline(StringRef pipeline, Module &module, const PassOptions &options);

/// The same, with the analyses of earlier pipelines.
Error runPipeline(StringRef pipeline, Module &module, const PassOptions &options,
                  Analyses &analyses);

} // namespace gamec
