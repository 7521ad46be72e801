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
  const Toolchain &toolchain;
  std::mutex mutex;
  /// By the formula's digest. All moves to cells that do not matter give the same one.
  std::map<std::string, Verdict> known;
};

} // namespace gamec
