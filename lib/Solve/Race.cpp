#include "Solve/Race.h"

#include "Support/Diagnostic.h"

#include "llvm/ADT/StringExtras.h"

#include <mutex>

namespace gamec {
namespace {

class Race {
public:
  Race(ArrayRef<Toolchain> chains, RaceInput input, ProcessRequest all)
      : chains(chains), input(input), limits(std::move(all)), runs(chains.size()) {
    if (limits.cpuSeconds)
      *limits.cpuSeconds /= static_cast<double>(chains.size());
    if (limits.memoryMiB)
      *limits.memoryMiB /= chains.size();
    limits.isCancelled = [this, isCancelled = limits.isCancelled] {
      return isWon || (isCancelled && isCancelled());
    };
  }

  Expected<RaceResult> run() {
    runInParallel(chains.size(), static_cast<unsigned>(chains.size()),
                  [&](size_t index) { runChain(index); });
    if (numNotStarted == chains.size())
      return makeError(problems());
    return conclude();
  }

private:
  void runChain(size_t index) {
    const std::string path = formulaPathFor(input.stem, chains[index].input());
    Expected<SolverRun> run = chains[index].run(path, limits, input.wantsAssignment);
    const std::lock_guard<std::mutex> guard(mutex);
    if (!run) {
      runs[index].problem = messageOf(run.takeError());
      ++numNotStarted;
      return;
    }
    runs[index] = std::move(*run);
    Verdict &verdict = runs[index].verdict;
    if (verdict == Verdict::Unknown)
      return;
    if (input.isReversed)
      verdict = verdict == Verdict::Win ? Verdict::NoWin : Verdict::Win;
    if (!isWon.exchange(true))
      winner = index;
  }

  std::string problems() const {
    std::vector<std::string> distinct;
    for (const SolverRun &run : runs)
      if (!llvm::is_contained(distinct, run.problem))
        distinct.push_back(run.problem);
    return llvm::join(distinct, "; ");
  }

  void warnOfFailures() const {
    static std::mutex printing;
    const std::lock_guard<std::mutex> guard(printing);
    for (const auto &[chain, run] : llvm::zip(chains, runs))
      if (!run.problem.empty() && !chain.history->wasWarnedOf.exchange(true))
        warn(run.problem);
  }

  ProcessResult totalUsage() const {
    ProcessResult total = runs[winner.value_or(0)].process;
    total.cpuSeconds = 0;
    total.peakKiB = 0;
    for (const SolverRun &run : runs) {
      total.cpuSeconds += run.process.cpuSeconds;
      total.peakKiB += run.process.peakKiB;
      if (!winner)
        total.wallSeconds = std::max(total.wallSeconds, run.process.wallSeconds);
    }
    return total;
  }

  std::string claimOf(size_t index) const {
    return chains[index].name() + " says " + nameOf(runs[index].verdict).str() +
           (input.isReversed ? " by the reversed formula" : "");
  }

  RaceResult conclude() {
    RaceResult result;
    result.process = totalUsage();
    if (llvm::all_of(runs, [](const SolverRun &run) { return !run.problem.empty(); }))
      result.problem = problems();
    else if (!wasInterrupted())
      warnOfFailures();
    if (!winner)
      return result;
    for (size_t index = 0; index < runs.size(); ++index) {
      if (runs[index].verdict != Verdict::Unknown && runs[index].verdict != runs[*winner].verdict) {
        result.isDisputed = true;
        result.problem = "the solvers disagree: " + claimOf(std::min(index, *winner)) + ", but " +
                         claimOf(std::max(index, *winner));
        return result;
      }
    }
    result.winner = winner;
    result.verdict = runs[*winner].verdict;
    result.assignment = std::move(runs[*winner].assignment);
    return result;
  }

  const ArrayRef<Toolchain> chains;
  const RaceInput input;
  /// Each toolchain gets these limits.
  ProcessRequest limits;
  std::atomic<bool> isWon{false};
  std::mutex mutex;
  std::vector<SolverRun> runs;
  std::optional<size_t> winner;
  size_t numNotStarted = 0;
};

} // namespace

std::string formulaPathFor(StringRef stem, SolverInput input) {
  return (stem + (input.shape == FormulaShape::Compact ? "-compact." : ".") + nameOf(input.format))
      .str();
}

Expected<RaceResult> race(const Portfolio &portfolio, RaceInput input,
                          const ProcessRequest &limits) {
  return Race(portfolio.toolchains, input, limits).run();
}

} // namespace gamec
