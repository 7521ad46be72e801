#pragma once

#include "Compile/Pipeline.h"
#include "Solve/Race.h"

#include <map>
#include <mutex>

namespace gamec {

/// These suit a compilation besides the one that the user asked about.
CompileOptions withoutReports(CompileOptions options);

/// Decides positions with one race of the portfolio each, and if that takes long, a second one on
/// the reversed formula. Threads may share it.
class QbfOracle {
public:
  struct Reply {
    Verdict verdict = Verdict::Unknown;
    /// The first move in the solver's assignment, if that is a legal one.
    std::optional<Move> guess;
    /// Empty if there is a verdict, or if the run was cancelled.
    std::string problem;
  };

  explicit QbfOracle(const Portfolio &portfolio) : portfolio(portfolio) {}
  Expected<Reply> ask(const Question &question, const CompileOptions &options, bool wantGuess,
                      const std::function<bool()> &isCancelled);
  /// Empty until two answers to one formula differ. From then on no reply is to be trusted.
  std::string dispute();

private:
  void remember(const std::string &digest, const RaceResult &result);

  const Portfolio &portfolio;
  std::mutex mutex;
  /// The key is the formula's digest. All moves to cells that do not matter give the same one.
  std::map<std::string, Verdict> known;
  std::string firstDispute;
};

} // namespace gamec
