// At one depth the work is a list of tasks: the whole position, and the position after each first
// move. Workers take the first task whose result could still change the answer, and a solver is
// ended as soon as its result no longer could. The move reported is the first winning one in an
// order that timing has no part in, so it is the same for any number of jobs. Only which solver of
// a portfolio gives the guess can change it.
#include "Solve/QbfEngine.h"

#include "Compile/Dual.h"
#include "Game/Positional/View.h"
#include "Solve/QbfOracle.h"
#include "Support/Try.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/Support/FormatVariadic.h"

#include <list>

namespace gamec {
namespace {

Verdict verdictOfEnded(const Question &question) {
  return winnerOf(question) == Player::Black ? Verdict::Win : Verdict::NoWin;
}

/// The legal moves, with those that survive simplification first.
Expected<MoveList> likelyMovesFirst(const Question &question, CompileOptions options) {
  options.encoding.reset();
  GAMEC_TRY_VALUE(simplified, simplify(question, options));
  llvm::StringMap<int> rank;
  for (Cell cell : simplified.rules->cells())
    rank[simplified.rules->nameOf(cell)] = 1;
  if (simplified.movesPlayed == question.movesPlayed)
    for (const std::string &name : namesOfMoves(simplified, legalMoves(simplified)))
      rank[name] = 2;
  MoveList moves = legalMoves(question);
  IdVector<Move, int> ranks(numMoveIds(question));
  for (const auto &[move, name] : llvm::zip(moves, namesOfMoves(question, moves)))
    ranks[move] = rank.lookup(name);
  llvm::stable_sort(moves, [&](Move a, Move b) { return ranks[a] > ranks[b]; });
  return moves;
}

class DepthSolver {
public:
  DepthSolver(const Question &question, const QbfOptions &options, QbfOracle &oracle,
              QbfAnswer &answer)
      : question(question), options(options), oracle(oracle), answer(answer),
        isBlackToMove(question.mover() == Player::Black),
        wantsGuess(isBlackToMove && !options.allMoves && options.portfolio.canGiveAssignment()) {}

  /// Sets the answer's moves and problem too.
  Expected<Verdict> run() {
    GAMEC_TRY_VALUE(moves, likelyMovesFirst(question, withoutReports(options.compile)));
    tasks.emplace_back();
    for (Move move : moves)
      tasks.emplace_back().move = move;
    update();
    const auto workers = static_cast<unsigned>(std::min<size_t>(options.jobs, tasks.size()));
    runInParallel(workers, workers, [&](size_t) { work(); });
    if (error)
      return std::move(*error);
    return conclude();
  }

private:
  struct Task {
    enum class State : uint8_t { Waiting, Running, Done };
    /// None for the whole position.
    std::optional<Move> move;
    State state = State::Waiting;
    QbfOracle::Reply reply;
    std::atomic<bool> isNeeded{true};
  };

  const Task &whole() const { return tasks.front(); }
  auto branches() { return llvm::drop_begin(tasks); }

  void work() {
    std::unique_lock<std::mutex> lock(mutex);
    while (!options.isCancelled()) {
      const auto task = llvm::find_if(tasks, [](const Task &other) {
        return other.state == Task::State::Waiting && other.isNeeded;
      });
      if (task == tasks.end())
        return;
      task->state = Task::State::Running;
      lock.unlock();
      Expected<QbfOracle::Reply> reply = attempt(*task);
      lock.lock();
      finish(*task, std::move(reply));
      update();
    }
  }

  Expected<QbfOracle::Reply> attempt(const Task &task) {
    const auto isCancelled = [&] { return !task.isNeeded || options.isCancelled(); };
    if (!task.move)
      return oracle.ask(question, options.compile, wantsGuess, isCancelled);
    const Question next = afterMove(question, *task.move);
    if (legalMoves(next).empty())
      return QbfOracle::Reply{verdictOfEnded(next), {}, {}};
    return oracle.ask(next, withoutReports(options.compile), false, isCancelled);
  }

  void finish(Task &task, Expected<QbfOracle::Reply> reply) {
    task.state = Task::State::Done;
    if (!reply) {
      if (error || wasInterrupted())
        llvm::consumeError(reply.takeError());
      else
        error = reply.takeError();
      return;
    }
    task.reply = std::move(*reply);
    if (task.reply.verdict == Verdict::Unknown && task.reply.problem.empty() && !wasInterrupted())
      task.state = Task::State::Waiting;
    if (const std::optional<Move> guess = task.reply.guess)
      tasks.splice(std::next(tasks.begin()), tasks,
                   llvm::find_if(tasks, [&](const Task &other) { return other.move == guess; }));
  }

  size_t countBranches(Verdict verdict) {
    return llvm::count_if(branches(),
                          [&](const Task &task) { return task.reply.verdict == verdict; });
  }

  Verdict verdictOfBranches() {
    const Verdict moverWants = isBlackToMove ? Verdict::Win : Verdict::NoWin;
    if (countBranches(moverWants) != 0)
      return moverWants;
    if (countBranches(Verdict::Unknown) != 0)
      return Verdict::Unknown;
    return isBlackToMove ? Verdict::NoWin : Verdict::Win;
  }

  void update() {
    const Verdict split = verdictOfBranches();
    const bool isOpen = whole().state != Task::State::Done;
    const bool goesOn = !error && oracle.dispute().empty();
    tasks.front().isNeeded =
        goesOn && (split == Verdict::Unknown || (split == Verdict::Win && wantsGuess));
    bool needsMore = goesOn && (isBlackToMove ? isOpen || whole().reply.verdict == Verdict::Win
                                              : isOpen && split == Verdict::Unknown);
    answer.moves.clear();
    for (Task &task : branches()) {
      task.isNeeded = needsMore;
      if (isBlackToMove && task.reply.verdict == Verdict::Win &&
          (options.allMoves || answer.moves.empty())) {
        answer.moves.push_back(*task.move);
        needsMore &= options.allMoves;
      }
    }
    normalize(answer.moves);
    if (goesOn && split == Verdict::Win)
      answer.winWithin = question.depth;
    const size_t numMoves = tasks.size() - 1;
    options.onProgress(answer,
                       llvm::formatv("depth {0}, {1} of {2} first moves solved", question.depth,
                                     numMoves - countBranches(Verdict::Unknown), numMoves)
                           .str());
  }

  /// Empty if the answers so far fit together.
  std::string contradiction(Verdict direct, Verdict split) {
    if (direct == Verdict::Unknown || split == Verdict::Unknown || direct == split)
      return oracle.dispute();
    const ArrayRef<Toolchain> chains = options.portfolio.toolchains;
    return llvm::formatv("{0} contradicts itself: {1} for the position, but {2} going by the "
                         "positions after each first move",
                         chains.size() == 1 ? chains.front().solver.name : "the portfolio",
                         nameOf(direct), nameOf(split));
  }

  Verdict conclude() {
    const Verdict direct = whole().reply.verdict;
    const Verdict split = verdictOfBranches();
    answer.problem = contradiction(direct, split);
    if (!answer.problem.empty()) {
      answer.moves.clear();
      answer.winWithin.reset();
      if (!oracle.dispute().empty())
        answer.noWinUpTo.reset();
      return Verdict::Unknown;
    }
    const Verdict verdict = direct == Verdict::Unknown ? split : direct;
    const bool lacksMoves =
        verdict == Verdict::Win && isBlackToMove &&
        (options.allMoves ? countBranches(Verdict::Unknown) != 0 : answer.moves.empty());
    if (verdict != Verdict::Unknown && !lacksMoves)
      return verdict;
    for (const Task &task : tasks)
      if (answer.problem.empty())
        answer.problem = task.reply.problem;
    return Verdict::Unknown;
  }

  const Question &question;
  const QbfOptions &options;
  QbfOracle &oracle;
  QbfAnswer &answer;
  const bool isBlackToMove;
  const bool wantsGuess;
  std::mutex mutex;
  /// The whole position, then the moves in order of preference.
  std::list<Task> tasks;
  std::optional<Error> error;
};

} // namespace

Expected<QbfAnswer> solveWithQbf(const Question &input, const QbfOptions &options) {
  Question question = input;
  if (options.compile.encoding)
    GAMEC_TRY(checkApplies(*options.compile.encoding, question));
  QbfAnswer answer;
  answer.depth = question.depth;
  if (legalMoves(question).empty()) {
    answer.verdict = verdictOfEnded(question);
    if (options.shortest && answer.verdict == Verdict::Win)
      answer.depth = 0;
    return answer;
  }

  if (dualOf(question)) {
    PositionalGame game = viewOf(question);
    GAMEC_TRY(settleDual(game, withoutReports(options.compile)));
    question = questionOf(std::move(game));
  }
  QbfOracle oracle(options.portfolio);
  if (!options.shortest) {
    GAMEC_TRY(DepthSolver(question, options, oracle, answer).run().moveInto(answer.verdict));
    return answer;
  }
  const size_t longest = usefulDepth(question);
  Question shorter = question;
  for (size_t depth = 1; depth <= longest; ++depth) {
    // Only by a rulebook can a move of White's give Black the game.
    if (question.isPositional() && question.moverAt(depth - 1) == Player::White)
      continue;
    answer.noWinUpTo = depth - 1;
    shorter.depth = depth;
    GAMEC_TRY_VALUE(verdict, DepthSolver(shorter, options, oracle, answer).run());
    if (verdict == Verdict::Win)
      answer.depth = depth;
    if (verdict != Verdict::NoWin) {
      answer.verdict = verdict;
      return answer;
    }
  }
  answer.verdict = Verdict::NoWin;
  answer.noWinUpTo = question.depth;
  return answer;
}

} // namespace gamec
