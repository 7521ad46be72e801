// Runs several solvers on one question at once, and takes the first answer.
#pragma once

#include "Solve/Portfolio.h"

namespace gamec {

struct RaceInput {
  /// Each toolchain reads the file formulaPathFor(stem, its input).
  StringRef stem;
  bool wantsAssignment = false;
  /// The formula is true exactly when there is no win.
  bool isReversed = false;
};

/// `stem` with the shape, and with the format's ending, which some solvers go by.
std::string formulaPathFor(StringRef stem, SolverInput input);

/// The verdict is about the question, so a reversed formula's is turned back. The assignment is the
/// winner's. The CPU time and memory are those of all solvers together. There is a problem only
/// if they disagree, or if all of them failed.
struct RaceResult : SolverRun {
  /// The index of the toolchain that gave the verdict.
  std::optional<size_t> winner;
  /// Two gave opposite answers, so there is no verdict, and neither is to be trusted again.
  bool isDisputed = false;
};

/// Starts all toolchains, of which there must be some, and returns once all are gone. The first
/// answer ends the others. One that fails gets a warning, once, unless all fail. The CPU time and
/// memory of `limits` are shared out evenly, and its isCancelled is called from several threads.
Expected<RaceResult> race(const Portfolio &portfolio, RaceInput input,
                          const ProcessRequest &limits);

} // namespace gamec
