// Two searches take turns: one at the depth asked for, and one that deepens from the least depth.
// The second finds short wins, and tells how deep there is none if time runs out.
#include "Search/Driver/Searcher.h"

#include "Game/Clock.h"
#include "Game/Positional/View.h"
#include "Game/Question.h"
#include "Search/Driver/Checkpoint.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include <condition_variable>
#include <mutex>

namespace gamec::searching {
namespace {

class Searcher {
public:
  /// `depthOfWin`, if given, is the depth at which a win is reported and proved.
  Searcher(const Question &question, const SearchOptions &options, Certifier certify,
           std::optional<size_t> depthOfWin = {})
      : question(question), options(options), certify(certify), depthOfWin(depthOfWin),
        target(usefulDepth(question)) {
    if (question.isPositional())
      target = clock.emplace(view.emplace(viewOf(question)).schedule).trimmed(target);
    result.depth = question.depth;
  }

  Expected<Solution> run() {
    if (!options.engine.empty())
      GAMEC_TRY(findEngine(options.engine, &question).moveInto(forced));
    if (!options.checkpoint.empty())
      GAMEC_TRY(resume());
    std::optional<Error> error;
    runOnThreads(
        1,
        [&](size_t) {
          error.emplace(answer());
          const std::lock_guard<std::mutex> lock(mutex);
          isDone = true;
          done.notify_one();
        },
        [&] { watch(); });
    GAMEC_TRY(std::move(*error));
    result.positions = signals.positions;
    return std::move(result);
  }

private:
  using Time = std::chrono::steady_clock;

  Error resume() {
    GAMEC_TRY(Checkpoint::open(options.checkpoint, question, options.engine).moveInto(checkpoint));
    if (!checkpoint->bounds)
      return save();
    result.noWinUpTo = checkpoint->bounds->noWinUpTo;
    result.winWithin = checkpoint->bounds->winWithin;
    result.advice = checkpoint->bounds->advice;
    signals.positions = checkpoint->bounds->positions;
    return Error::success();
  }

  Error save() {
    if (!checkpoint)
      return Error::success();
    const Time::time_point start = Time::now();
    SmallVector<const Job *> jobs;
    for (const auto &[pool, horizon] : pools)
      if (pool && !llvm::is_contained(jobs, &pool->firstJob()))
        jobs.push_back(&pool->firstJob());
    GAMEC_TRY(checkpoint->save(
        {result.noWinUpTo, result.winWithin, result.advice, signals.positions}, jobs));
    // Saving takes a twentieth of the time at most.
    nextSave = start + std::chrono::seconds(1) + 20 * (Time::now() - start);
    return Error::success();
  }

  void watch() {
    using namespace std::chrono;
    const auto start = steady_clock::now();
    auto reported = start;
    std::unique_lock<std::mutex> lock(mutex);
    while (!done.wait_for(lock, milliseconds(10), [&] { return isDone; })) {
      const auto now = steady_clock::now();
      if ((options.timeout && now - start >= *options.timeout) ||
          (options.interrupted && options.interrupted()))
        signals.stop = true;
      if (options.progress && now - reported >= milliseconds(250)) {
        reported = now;
        const size_t depth = options.shortest && result.noWinUpTo ? nextHorizon() : question.depth;
        options.progress({std::min(depth, question.depth), signals.positions, result.noWinUpTo});
      }
    }
  }

  Error answer() {
    GAMEC_TRY_VALUE(verdict, decide());
    if (verdict == Verdict::Unknown)
      return Error::success();
    const bool isWin = verdict == Verdict::Win;
    const size_t horizon = isWin ? *result.winWithin : target;
    const size_t depth =
        !isWin ? question.depth : depthOfWin.value_or(options.shortest ? horizon : question.depth);
    const bool hasMove = isWin && horizon > 0 && question.mover() == Player::Black;

    // Before the moves are listed, which leaves the tables in a state that depends on timing.
    std::string certificate;
    bool isStopped = false;
    if (options.certificate && certify) {
      Error error = prove({verdict, depth}, horizon).moveInto(certificate);
      isStopped = !error && certificate.empty();
      if (error && !options.onNoCertificate)
        return error;
      if (error)
        options.onNoCertificate(std::move(error));
    }
    if (options.allMoves && hasMove && !signals.stop) {
      const size_t within = options.shortest ? horizon : target;
      result.moves = poolFor(within).winningMoves().value_or(MoveList());
    }
    if (isStopped || (options.allMoves && hasMove && result.moves.empty())) {
      result.moves.clear();
      return Error::success();
    }
    result.verdict = verdict;
    result.depth = depth;
    if (hasMove)
      result.move = result.advice ? *result.advice : legalMoves(question).front();
    result.certificate = std::move(certificate);
    return Error::success();
  }

  Expected<std::string> prove(const Claim &claim, size_t horizon) {
    // A verdict from a checkpoint may rest on a pairing, which no table holds, so it is found
    // again.
    if (checkpoint && checkpoint->bounds && view && horizon == target && target > 0 &&
        !winnerOf(question)) {
      Budget budget(signals, 0);
      do
        budget.renew(tuning::firstRoundSteps + budget.spent);
      while (poolFor(target).advance(budget).verdict == Verdict::Unknown && !signals.stop);
    }
    return certify({question, view ? &*view : nullptr, options, claim, horizon, result.advice,
                    signals, std::max(bytesToProve(), tuning::leastBytesToProve),
                    [&]() -> ThreadPool & { return poolFor(horizon); }, [&] { pools = {}; }});
  }

  Expected<Verdict> decide() {
    if (const std::optional<Player> winner = winnerOf(question);
        winner || target == 0 || outcomeOf(question)) {
      record(0, {winner == Player::Black ? Verdict::Win : Verdict::NoWin});
      if (winner == Player::Black)
        return Verdict::Win;
      record(target, {Verdict::NoWin});
      return Verdict::NoWin;
    }
    if (forced && &poolFor(target).engine != forced)
      return makeError("the engine '" + forced->name + "' does not take this game: it is for " +
                       forced->purpose);
    if (!result.noWinUpTo)
      record(0, {Verdict::NoWin});
    // A checkpoint is written between rounds.
    const uint64_t longestRound = checkpoint ? tuning::checkpointSteps : Budget::unlimited >> 20;
    Budget shallow(signals, 0);
    Budget deep(signals, 0);
    const uint64_t mostSteps = options.mostSteps.value_or(UINT64_MAX);
    for (uint64_t steps = tuning::firstRoundSteps;
         isOpen() && !signals.stop && shallow.spent + deep.spent < mostSteps;
         steps = std::min(steps + steps / 4, longestRound)) {
      searchForOneRound(steps, shallow, deep);
      if (!isOpen() || signals.stop || Time::now() >= nextSave)
        GAMEC_TRY(save());
    }
    return isOpen() ? Verdict::Unknown : result.winWithin ? Verdict::Win : Verdict::NoWin;
  }

  void searchForOneRound(uint64_t steps, Budget &shallow, Budget &deep) {
    // Where a game is played out, the last horizons cost alike, and with one table for all it is
    // quicker to shorten a win than to deepen.
    const bool isShort = target <= tuning::shortGame && isPlayedOut(question, target);
    const bool deepens = options.shortest && !(sharesTables && isShort);
    const bool skipsShallow = forced && forced->has(OnlyPlaysToTheEnd) && !options.shortest;
    shallow.renew(
        deepens ? steps : steps / (isShort ? tuning::shortDeepeningShare : tuning::deepeningShare));
    while (!skipsShallow && isOpen() && nextHorizon() < lastHorizon() && !shallow.isExhausted())
      advance(nextHorizon(), shallow);
    deep.renew(deepens && nextHorizon() < lastHorizon() ? steps / tuning::deepeningShare : steps);
    while (isOpen() && (sharesTables || !result.winWithin) && !deep.isExhausted())
      if (!advance(lastHorizon(), deep))
        break;
  }

  size_t bytesToProve() const { return options.certificate ? options.memoryBytes / 4 : 0; }

  size_t nextHorizon() const { return *result.noWinUpTo + 1; }

  /// Going down from a win is worth a search only with shared tables.
  size_t lastHorizon() const {
    return sharesTables && result.winWithin ? *result.winWithin - 1 : target;
  }

  bool isOpen() const {
    if (result.winWithin)
      return options.shortest && nextHorizon() < *result.winWithin;
    return *result.noWinUpTo < target;
  }

  /// Returns whether it has decided the horizon.
  bool advance(size_t horizon, Budget &budget) {
    ThreadPool &pool = poolFor(horizon, budget);
    const GeneralAnswer found = pool.advance(budget);
    if (result.engine.empty() || found.verdict == Verdict::Win ||
        (horizon == target && !result.winWithin))
      result.engine = pool.engine.name;
    const bool isDecided = found.verdict != Verdict::Unknown;
    record(isDecided ? std::min(found.reach.value_or(horizon), target) : horizon, found);
    return isDecided;
  }

  void record(size_t horizon, const GeneralAnswer &found) {
    const std::lock_guard<std::mutex> lock(mutex);
    const bool isKnown = found.verdict != Verdict::Unknown;
    if (found.verdict == Verdict::Win ||
        (horizon == target && (isKnown || (found.move && !result.winWithin)))) {
      result.advice = found.move;
      result.isAdviceArbitrary = found.isMoveArbitrary;
    }
    if (!isKnown)
      return;
    if (found.verdict == Verdict::Win)
      result.winWithin = horizon;
    else if (horizon == target)
      result.noWinUpTo = question.depth;
    else
      result.noWinUpTo = clock ? clock->afterBlackMoves(horizon, 1) - 1 : horizon;
  }

  ThreadPool &poolFor(size_t horizon, Budget &budget) {
    auto &[pool, own] = pools[horizon == target ? 0 : horizon == lastHorizon() ? 2 : 1];
    if (pool && own == horizon)
      return *pool;
    if (sharesTables && horizon != target) {
      pool = std::make_unique<ThreadPool>(poolFor(target, budget), horizon);
    } else {
      pool.reset();
      const Resources resources{std::clamp(options.jobs, 1U, tuning::mostJobs),
                                (options.memoryBytes - bytesToProve()) / (sharesTables ? 1 : 2),
                                signals, checkpoint.get()};
      pool = std::make_unique<ThreadPool>(
          question, horizon,
          chooseEngine(question, view ? &*view : nullptr, horizon, budget, forced), resources);
    }
    own = horizon;
    return *pool;
  }
  ThreadPool &poolFor(size_t horizon) {
    Budget budget(signals, Budget::unlimited);
    return poolFor(horizon, budget);
  }

  const Question &question;
  const SearchOptions &options;
  const Certifier certify;
  const std::optional<size_t> depthOfWin;
  /// Only a positional game has these. There no move of White's can win it for Black.
  std::optional<PositionalGame> view;
  std::optional<Clock> clock;
  const bool sharesTables = allEnginesHave(ServesAnyHorizon, question);
  const EngineInfo *forced = nullptr;
  /// This is the game's depth, without the moves that cannot matter.
  size_t target;
  Signals signals;
  std::unique_ptr<Checkpoint> checkpoint;
  Time::time_point nextSave;
  /// The pools are for the target, a shorter horizon and the one just below a win.
  std::array<std::pair<std::unique_ptr<ThreadPool>, size_t>, 3> pools;

  /// Guards `isDone` and `result.noWinUpTo`.
  std::mutex mutex;
  std::condition_variable done;
  bool isDone = false;
  Solution result;
};

/// Maps the moves of a positional game to those of `question`, which has a rulebook.
Solution inMovesOf(const Question &question, Solution result) {
  return withMoves<Move>(std::move(result),
                         [&](Move move) { return moveTaking(question, cellOf(move)); });
}

/// Here Black wins only by a full board. `blocking` is the game in which he need not wait.
Expected<Solution> searchToFullBoard(const PositionalGame &blocking, SearchOptions options,
                                     Certifier certify) {
  const size_t numFree = blocking.freeCells().size();
  const size_t depthOfWin = std::exchange(options.shortest, false) ? numFree : blocking.depth();
  GAMEC_TRY_VALUE(result, Searcher(questionOf(blocking), options, certify, depthOfWin).run());
  result.noWinUpTo = std::max(result.noWinUpTo.value_or(0), numFree - 1);
  if (result.winWithin)
    result.winWithin = numFree;
  if (result.verdict == Verdict::Win && winnerOf(blocking) &&
      blocking.schedule.front() == Player::Black) {
    const MoveList any = movesTaking(blocking.firstMoves.value_or(blocking.freeCells()));
    result.move = any.front();
    result.moves = options.allMoves ? any : MoveList();
  }
  return std::move(result);
}

} // namespace

Expected<Solution> runSearch(const Question &question, const SearchOptions &options,
                             Certifier certify) {
  // An engine for rulebooks that is forced gets the game as it is.
  if (question.isPositional() ||
      (!options.engine.empty() &&
       !llvm::errorToBool(findEngine(options.engine, &question).takeError())))
    return Searcher(question, options, certify).run();
  if (auto plain = asPositional(question)) {
    GAMEC_TRY_VALUE(result, Searcher(questionOf(std::move(*plain)), options, certify).run());
    return inMovesOf(question, std::move(result));
  }
  if (const auto blocking = asBlockingGame(question)) {
    GAMEC_TRY_VALUE(result, searchToFullBoard(*blocking, options, certify));
    return inMovesOf(question, std::move(result));
  }
  return Searcher(question, options, certify).run();
}

} // namespace gamec::searching
