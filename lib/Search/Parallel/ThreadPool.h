// An engine for each job, all on the same question (see Job.h).
#pragma once

#include "Search/Driver/EngineTable.h"

namespace gamec::searching {

/// Runs each task on a thread with a stack for the deepest search, and meanwhile `watch` here.
void runOnThreads(size_t count, function_ref<void(size_t)> task, function_ref<void()> watch = {});

struct Resources {
  unsigned numJobs;
  /// The tables of all jobs may take this much.
  size_t bytes;
  Signals &signals;
  const Checkpoint *checkpoint;
  uint64_t stepsBetweenBarriers = tuning::stepsBetweenBarriers;
};

class ThreadPool {
public:
  ThreadPool(const Question &question, size_t horizon,
             const ChosenEngine<GeneralEngineMaker> &chosen, const Resources &resources);
  /// Shares the engines of `other`, which must serve any horizon.
  ThreadPool(const ThreadPool &other, size_t horizon);

  /// Works on the initial position until the budget is spent.
  GeneralAnswer advance(Budget &budget);

  /// Every first move that wins for Black, or none if the search is stopped.
  std::optional<MoveList> winningMoves();

  /// Searches until it is known or the search is stopped. Where the engine serves any horizon, it
  /// prefers a quick win.
  GeneralAnswer decide(ArrayRef<Move> line);

  /// Asks one job, while the others may be asked likewise.
  GeneralAnswer decideAlone(size_t job, ArrayRef<Move> line, Budget &budget) {
    return workers[job]->engine->decide({line, horizon}, budget);
  }

  bool prove(Player prover, ProofWriter &text);

  /// Its tables have all that was costly to find.
  const Job &firstJob() const { return workers.front()->job; }
  size_t numJobs() const { return workers.size(); }

  const EngineInfo &engine;
  const uint64_t stepsBetweenBarriers;

private:
  struct Worker {
    Worker(size_t index, const Checkpoint *checkpoint) : job(index, checkpoint) {}
    Job job;
    std::unique_ptr<GeneralEngine> engine;
  };

  GeneralAnswer ask(ArrayRef<Move> line, Budget &budget);
  GeneralAnswer askAll(const GeneralQuery &query, Budget &budget);

  const Question &question;
  Signals &signals;
  size_t horizon;
  std::vector<std::shared_ptr<Worker>> workers;
  /// How many of the game's restricted first moves fail for their player.
  size_t numFailed = 0;
  /// The last query that took all jobs was about this line.
  std::optional<MoveList> hardLine;
};

} // namespace gamec::searching
