#include "Search/Parallel/ThreadPool.h"

#include "Game/Question.h"

#include "llvm/Support/thread.h"

namespace gamec::searching {

void runOnThreads(size_t count, function_ref<void(size_t)> task, function_ref<void()> watch) {
  constexpr unsigned stackBytes = 128U << 20;
  std::vector<llvm::thread> threads;
  threads.reserve(count);
  for (size_t index = 0; index < count; ++index) {
    llvm::thread thread({stackBytes}, [task, index] { task(index); });
    threads.push_back(std::move(thread));
  }
  if (watch)
    watch();
  for (llvm::thread &thread : threads)
    thread.join();
}

ThreadPool::ThreadPool(const Question &question, size_t horizon,
                       const ChosenEngine<GeneralEngineMaker> &chosen, const Resources &resources)
    : engine(*chosen.info), stepsBetweenBarriers(resources.stepsBetweenBarriers),
      question(question), signals(resources.signals), horizon(horizon) {
  for (size_t index = 0; index < resources.numJobs; ++index) {
    Worker &worker = *workers.emplace_back(std::make_shared<Worker>(index, resources.checkpoint));
    worker.engine = chosen.make({resources.bytes / resources.numJobs, &worker.job, horizon});
  }
}

ThreadPool::ThreadPool(const ThreadPool &other, size_t horizon)
    : engine(other.engine), stepsBetweenBarriers(other.stepsBetweenBarriers),
      question(other.question), signals(other.signals), horizon(horizon), workers(other.workers) {}

GeneralAnswer ThreadPool::askAll(const GeneralQuery &query, Budget &budget) {
  std::vector<GeneralAnswer> answers(workers.size());
  Barrier barrier(workers.size(), stepsBetweenBarriers);
  auto work = [&](size_t index, Budget &own) {
    own.cooperate(workers[index]->job, barrier, [&] {
      answers[index] = workers[index]->engine->decide(query, own);
      return answers[index].verdict != Verdict::Unknown;
    });
  };
  const uint64_t steps = budget.limit - budget.spent;
  auto help = [&](size_t index) {
    Budget own(signals, steps);
    work(index + 1, own);
  };
  runOnThreads(workers.size() - 1, help, [&] { work(0, budget); });
  const auto known = llvm::find_if(answers, [](auto &a) { return a.verdict != Verdict::Unknown; });
  return known == answers.end() ? answers.front() : *known;
}

GeneralAnswer ThreadPool::ask(ArrayRef<Move> line, Budget &budget) {
  if (hardLine && line.equals(*hardLine) && !budget.isExhausted())
    return askAll({line, horizon}, budget);
  // A short question is over before the jobs come to a barrier.
  const uint64_t limit = budget.limit;
  if (workers.size() > 1)
    budget.limit = std::min(limit, budget.spent + stepsBetweenBarriers);
  const GeneralAnswer answer = decideAlone(0, line, budget);
  budget.limit = limit;
  if (answer.verdict != Verdict::Unknown || workers.size() == 1 || budget.isExhausted())
    return answer;
  hardLine = line.vec();
  return askAll({line, horizon}, budget);
}

GeneralAnswer ThreadPool::advance(Budget &budget) {
  if (!question.firstMoves)
    return ask({}, budget);
  // An engine may drop a move for a better one that is not allowed, so it gets each move by itself.
  const Player mover = question.mover();
  for (; numFailed < question.firstMoves->size(); ++numFailed) {
    const Move move = (*question.firstMoves)[numFailed];
    if (const Verdict verdict = ask(move, budget).verdict; verdict != aimOf(opponentOf(mover)))
      return {verdict, move};
  }
  return {aimOf(opponentOf(mover))};
}

std::optional<MoveList> ThreadPool::winningMoves() {
  const MoveList moves = legalMoves(question);
  std::vector<Verdict> verdicts(moves.size());
  // The verdicts do not depend on who finds them, so here each job takes the next move.
  std::atomic<size_t> next{0};
  runOnThreads(workers.size(), [&](size_t job) {
    Budget budget(signals, Budget::unlimited);
    for (size_t index = next++; index < moves.size() && !signals.stop; index = next++)
      verdicts[index] = decideAlone(job, moves[index], budget).verdict;
  });
  if (llvm::is_contained(verdicts, Verdict::Unknown))
    return std::nullopt;
  MoveList winning;
  for (size_t index = 0; index < moves.size(); ++index)
    if (verdicts[index] == Verdict::Win)
      winning.push_back(moves[index]);
  return winning;
}

GeneralAnswer ThreadPool::decide(ArrayRef<Move> line) {
  Budget budget(signals, Budget::unlimited);
  const GeneralAnswer answer = ask(line, budget);
  if (!engine.has(ServesAnyHorizon) || answer.verdict != Verdict::Win || !answer.move)
    return answer;
  Budget spare(signals, tuning::quickWinSteps);
  for (size_t sooner = line.size() + 1; sooner < horizon && !spare.isExhausted(); ++sooner)
    if (GeneralAnswer quick = workers.front()->engine->decide({line, sooner}, spare);
        quick.verdict == Verdict::Win)
      return quick;
  return answer;
}

bool ThreadPool::prove(Player prover, ProofWriter &text) {
  Budget budget(signals, Budget::unlimited);
  return engine.has(WritesLemmas | GainsFromPairings) &&
         workers.front()->engine->prove(prover, text, budget);
}

} // namespace gamec::searching
