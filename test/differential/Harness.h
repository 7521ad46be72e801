// What the random tests share: seeds, DepQBF, the checker and shrinking.
#pragma once

#include "Driver/Load.h"
#include "Formula/Formula.h"
#include "Game/Positional/View.h"
#include "Search/Solution.h"
#include "Tally.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/Support/CommandLine.h"

#include <atomic>

namespace gamec {

Error require(bool condition, const Twine &what);

std::string capture(function_ref<void(raw_ostream &)> print);

/// Declare it before parseOptions.
struct SeedFlags {
  llvm::cl::opt<unsigned> first{"seed", llvm::cl::desc("The first seed"), llvm::cl::init(1)};
  llvm::cl::opt<unsigned> count{"games", llvm::cl::desc("How many games"), llvm::cl::init(100)};
};

/// Tries the seeds on `jobs` threads, up to the first that fails. Returns what `explain` makes of
/// that failure.
Error trySeeds(const SeedFlags &seeds, unsigned jobs, function_ref<Error(uint32_t)> trial,
               function_ref<Error(uint32_t, Error)> explain);

/// Drops one thing after another from `spec` for as long as the same kind of failure stays, and
/// returns its message.
template <typename Spec, typename Trial>
std::string shrink(Spec &spec, Error error, Trial trial) {
  constexpr size_t kindLength = 20;
  std::string message = llvm::toString(std::move(error));
  for (bool shrunk = true; std::exchange(shrunk, false);) {
    for (const Spec &smaller : smallerGames(spec)) {
      const std::string again = llvm::toString(trial(smaller));
      if ((shrunk = again.substr(0, kindLength) == message.substr(0, kindLength))) {
        spec = smaller;
        message = again;
        break;
      }
    }
  }
  return message;
}

/// Has the checker read the certificate of `result`, and returns the number of steps.
Expected<size_t> verifyProof(const Question &game, const Solution &result);

// The same for a positional game, whose moves are cells.
using CellSolution = BasicSearchResult<Cell>;
Expected<PositionalGame> loadPositional(StringRef input, const InputOptions &options);
Expected<PositionalGame> readPositional(Sources &sources, StringRef text);
Expected<CellSolution> search(const PositionalGame &game, const SearchOptions &options);
Expected<size_t> verifyProof(const PositionalGame &game, const CellSolution &result);

/// Reads the spec, and has the search show with a certificate that the first win is at
/// `leastDepth`, or that there is none if that is beyond the game's depth.
Expected<Question> checkLeastDepth(StringRef spec, const InputOptions &input, size_t leastDepth);

/// Has three jobs that synchronize all the time decide the game, in short rounds, and checks their
/// move.
Error checkJobs(const Question &game, Verdict expected);

Expected<std::string> findDepqbf();

/// Checks the form of what the emitters write, and has DepQBF decide it.
class FormulaJudge {
public:
  /// `command` is DepQBF's path and options.
  explicit FormulaJudge(std::vector<std::string> command) : command(std::move(command)) {}

  /// Fails unless the formula's value is `isTrue`. False if DepQBF was given a limit, and met it.
  Expected<bool> check(const Formula &formula, bool isTrue, bool asQcirToo);

  static std::atomic<size_t> numSolverRuns;

private:
  Expected<bool> checkTruth(StringRef clauses, bool isTrue, StringRef format);

  std::vector<std::string> command;
  /// DepQBF's exit status for the latest formulas, many of which come again.
  llvm::StringMap<int> known;
};

} // namespace gamec
