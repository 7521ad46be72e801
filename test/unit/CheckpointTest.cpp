#include "Search/Driver/Checkpoint.h"
#include "Driver/Load.h"
#include "Game/Positional/View.h"
#include "Search/Parallel/ThreadPool.h"

#include <gtest/gtest.h>
#include <unistd.h>

namespace gamec::searching {
namespace {

/// How many runs of `steps` it takes, each with new engines that have only the checkpoint.
int runsToSolve(StringRef name, const InputOptions &options, uint64_t steps, Verdict expected) {
  constexpr int mostRuns = 100;
  const Question game = llvm::cantFail(loadQuestion(name, options));
  const auto view = game.isPositional() ? std::optional(viewOf(game)) : std::nullopt;
  const std::string path = testing::TempDir() + "gamec-" + std::to_string(getpid()) + ".checkpoint";
  int runs = 0;
  Verdict verdict = Verdict::Unknown;
  for (; verdict == Verdict::Unknown && runs < mostRuns; ++runs) {
    const auto checkpoint = llvm::cantFail(Checkpoint::open(path, game));
    Signals signals;
    Budget choosing(signals, Budget::unlimited);
    ThreadPool pool(game, game.depth,
                    chooseEngine(game, view ? &*view : nullptr, game.depth, choosing),
                    {1, 64U << 20, signals, checkpoint.get()});
    Budget budget(signals, steps);
    verdict = pool.advance(budget).verdict;
    llvm::cantFail(checkpoint->save({}, &pool.firstJob()));
  }
  llvm::sys::fs::remove(path);
  EXPECT_EQ(verdict, expected) << name.str();
  return runs;
}

InputOptions withParameters(decltype(InputOptions::parameters) parameters) {
  InputOptions options;
  options.parameters = std::move(parameters);
  return options;
}

TEST(Checkpoint, RunsThatAreTooShortAddUp) {
  EXPECT_GT(runsToSolve("hex", withParameters({{"size", "7"}}), 500'000, Verdict::Win), 2);
  EXPECT_GT(runsToSolve("connect4", withParameters({{"columns", "5"}, {"rows", "4"}}), 5'000,
                        Verdict::NoWin),
            2);
  EXPECT_GT(runsToSolve("rex", withParameters({{"size", "3"}}), 10'000, Verdict::NoWin), 2);
  EXPECT_GT(runsToSolve("mnk", withParameters({{"m", "5"}, {"n", "5"}, {"k", "4"}}), 3'000'000,
                        Verdict::NoWin),
            2);
}

} // namespace
} // namespace gamec::searching
