#pragma once

#include "Compile/Compile.h"
#include "Solve/Solvers.h"

#include <map>
#include <mutex>

namespace gamec {

/// Decides positions with one solver run each. Threads may share it.
class Oracle {
public:
  struct Reply {
    Verdict verdict = Verdict::Unknown;
    /// The first move in the solver's assignment, if that is a legal one.
    std::optional<Cell> guess;
    /// Empty if there is a verdict, or if the run was cancelled.
    std::string problem;
  };

  explicit Oracle(const Toolchain &toolchain) : toolchain(toolchain) {}
  Expected<Reply> ask(const Game &game, const CompileOptions &options, bool wantGuess,
                      const std::function<bool()> &isCancelled);

private:
  Expected<SolverRun> runForAssignment(const std::string &path, const ScratchDirectory &scratch,
                                       const ProcessRequest &limits);

  const Toolchain &toolchain;
  /// How many of the solver's lists of assignment arguments failed where a later try did not.
  std::atomic<size_t> numBadFlagLists{0};
  std::mutex mutex;
  /// By the formula's digest. All moves to cells that do not matter give the same one.
  std::map<std::string, Verdict> known;
};

} // namespace gamec
