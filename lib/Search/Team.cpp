#include "Search/Team.h"

#include "Game/Moves.h"
#include "Game/Rules.h"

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

Team::Team(const Game &game, size_t horizon, unsigned numJobs, size_t bytes, Signals &signals,
           Budget &budget)
    : game(game), signals(signals), horizon(horizon), jobs(numJobs),
      open(game.firstMoves.value_or(CellList())) {
  const EngineMaker make = chooseEngine(game, horizon, budget);
  for (Job &job : jobs)
    job.engine = make(bytes / numJobs);
}

Team::Team(const Team &other, size_t horizon)
    : game(other.game), signals(other.signals), horizon(horizon), jobs(other.jobs.size()),
      open(game.firstMoves.value_or(CellList())) {
  for (size_t index = 0; index < jobs.size(); ++index)
    jobs[index].engine = other.jobs[index].engine;
}

void Team::share(ArrayRef<Cell> moves, size_t first) {
  CellSet unshared(numMoveIds(game), moves);
  for (Job &job : jobs) {
    job.decided.clear();
    job.share.resize(!job.share.empty() && unshared.contains(job.share.front()) ? 1 : 0);
    for (Cell move : job.share)
      unshared.erase(move);
  }
  size_t turn = 0;
  for (Cell move : moves)
    if (unshared.contains(move) && first < jobs.size())
      jobs[first + turn++ % (jobs.size() - first)].share.push_back(move);
}

void Team::work(Job &job, Budget &budget, Verdict stopAt) {
  while (!job.share.empty()) {
    const Cell move = job.share.front();
    const Verdict verdict = job.engine->decide({move, horizon}, budget).verdict;
    if (verdict == Verdict::Unknown)
      return;
    job.decided.emplace_back(move, verdict);
    job.share.erase(job.share.begin());
    if (verdict == stopAt)
      return;
  }
}

Answer Team::advance(Budget &budget) {
  // An engine may drop a move for a better one that is not allowed, so it gets each move by itself.
  const bool isRestricted = game.firstMoves.has_value();
  const Player mover = game.schedule.front();
  const size_t numLeaders = isRestricted ? 0 : 1;
  share(ArrayRef<Cell>(open).drop_front(std::min(numLeaders, open.size())), numLeaders);

  Answer answer;
  const uint64_t steps = budget.limit - std::min(budget.limit, budget.spent);
  auto lead = [&] {
    if (isRestricted)
      work(jobs[0], budget, aimOf(mover));
    else
      answer = jobs[0].engine->decide({{}, horizon, failed}, budget);
  };
  auto help = [&](size_t index) {
    Budget own(signals, steps);
    work(jobs[index + 1], own, aimOf(mover));
  };
  // Also the last move that is open may be a helper's, who has begun it.
  auto hasWork = [](const Job &job) { return !job.share.empty(); };
  runOnThreads(llvm::any_of(llvm::drop_begin(jobs), hasWork) ? jobs.size() - 1 : 0, help, lead);
  if (answer.verdict != Verdict::Unknown)
    return answer;

  if (!answer.open.empty())
    open = std::move(answer.open);
  for (const Job &job : jobs) {
    for (const auto &[move, verdict] : job.decided) {
      if (verdict == aimOf(mover))
        return {verdict, move};
      failed.push_back(move);
    }
  }
  const CellSet done(numMoveIds(game), failed);
  llvm::erase_if(open, [&](Cell move) { return done.contains(move); });
  if (isRestricted && open.empty())
    return {aimOf(opponentOf(mover))};
  return {Verdict::Unknown, std::nullopt, open};
}

std::optional<CellList> Team::winningMoves() {
  const CellList moves = legalMoves(game);
  std::vector<Verdict> verdicts(moves.size());
  // The verdicts do not depend on who finds them, so here each job takes the next move.
  std::atomic<size_t> next{0};
  runOnThreads(jobs.size(), [&](size_t job) {
    Budget budget(signals, Budget::unlimited);
    for (size_t index = next++; index < moves.size() && !signals.stop; index = next++)
      verdicts[index] = jobs[job].engine->decide({moves[index], horizon}, budget).verdict;
  });
  if (llvm::is_contained(verdicts, Verdict::Unknown))
    return std::nullopt;
  CellList winning;
  for (size_t index = 0; index < moves.size(); ++index)
    if (verdicts[index] == Verdict::Win)
      winning.push_back(moves[index]);
  return winning;
}

Answer Team::decide(ArrayRef<Cell> line) {
  Engine &engine = *jobs[0].engine;
  Budget budget(signals, Budget::unlimited);
  Answer answer = engine.decide({line, horizon}, budget);
  if (!game.rules || answer.verdict != Verdict::Win || !answer.move)
    return answer;
  Budget spare(signals, 200'000);
  for (size_t sooner = line.size() + 1; sooner < horizon && !spare.isExhausted(); ++sooner)
    if (Answer quick = engine.decide({line, sooner}, spare); quick.verdict == Verdict::Win)
      return quick;
  return answer;
}

} // namespace gamec::searching
