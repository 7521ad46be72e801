#include "Solve/QbfOracle.h"

#include "Game/Question.h"
#include "Solve/FormulaTexts.h"
#include "Support/Try.h"

#include <set>
#include <thread>

namespace gamec {

CompileOptions withoutReports(CompileOptions options) {
  options.printAfter.clear();
  options.statistics = options.timePasses = false;
  return options;
}

static std::optional<Move> decodeMove(const Question &question, const Emitted &emitted,
                                      ArrayRef<int> assignment) {
  if (assignment.empty())
    return std::nullopt;
  // A variable that the solver leaves out counts as false.
  const std::set<int> chosen(assignment.begin(), assignment.end());
  auto isTrue = [&](int literal) {
    return (chosen.count(std::abs(literal)) != 0) == (literal > 0);
  };
  const MoveList legal = legalMoves(question);
  const std::vector<std::string> names = namesOfMoves(question, legal);
  for (const Emitted::FirstMove &move : emitted.firstMoves)
    if (llvm::all_of(move.literals, isTrue))
      if (const auto name = llvm::find(names, move.cell); name != names.end())
        return legal[name - names.begin()];
  return std::nullopt;
}

static Expected<RaceResult> solve(FormulaTexts &texts, const Portfolio &portfolio, bool wantGuess,
                                  std::function<bool()> isCancelled) {
  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  const std::string stem = scratch.file("formula");
  GAMEC_TRY(texts.write(stem));
  ProcessRequest limits;
  limits.isCancelled = std::move(isCancelled);
  return race(portfolio, {stem, wantGuess, texts.formulaKind.isReversed}, limits);
}

/// Most formulas are solved before it starts.
static Expected<RaceResult> solveReversed(const Question &question, const CompileOptions &options,
                                          const Portfolio &portfolio,
                                          const std::function<bool()> &isCancelled) {
  using namespace std::chrono;
  for (const auto start = steady_clock::now(); steady_clock::now() - start < seconds(1);
       std::this_thread::sleep_for(milliseconds(1)))
    if (isCancelled() || wasInterrupted())
      return RaceResult();
  CompileOptions reversed = withoutReports(options);
  reversed.isReversed = true;
  GAMEC_TRY_VALUE(texts, FormulaTexts::compile(question, reversed, portfolio));
  return solve(texts, portfolio, /*wantGuess=*/false, isCancelled);
}

std::string QbfOracle::dispute() {
  const std::lock_guard<std::mutex> guard(mutex);
  return firstDispute;
}

void QbfOracle::remember(const std::string &digest, const RaceResult &result) {
  const std::lock_guard<std::mutex> guard(mutex);
  if (!firstDispute.empty())
    return;
  if (result.isDisputed)
    firstDispute = result.problem;
  else if (result.verdict != Verdict::Unknown &&
           known.try_emplace(digest, result.verdict).first->second != result.verdict)
    firstDispute = "two runs on the same formula gave opposite answers";
}

Expected<QbfOracle::Reply> QbfOracle::ask(const Question &question, const CompileOptions &options,
                                          bool wantGuess,
                                          const std::function<bool()> &isCancelled) {
  GAMEC_TRY_VALUE(texts, FormulaTexts::compile(question, options, portfolio));
  const std::string digest = texts.digest();
  if (const std::lock_guard<std::mutex> guard(mutex); !wantGuess && known.count(digest) != 0)
    return Reply{known[digest], {}, {}};
  if (isCancelled())
    return Reply();

  // A win waits for the ordinary formula, which alone gives a move.
  std::atomic<bool> isSettled{false};
  auto isOver = [&] { return isSettled || isCancelled(); };
  RaceResult reversed;
  std::thread beside;
  // For any other kind the reversed formula is a mere negation, which is no easier.
  if (texts.formulaKind.isWithThreats) {
    beside = std::thread([&] {
      // The ordinary formula does not need it, and reports what is wrong with the solvers.
      llvm::consumeError(solveReversed(question, options, portfolio, isOver).moveInto(reversed));
      if (reversed.verdict == Verdict::NoWin)
        isSettled = true;
    });
  }
  Expected<RaceResult> ordinary = solve(texts, portfolio, wantGuess, isOver);
  isSettled = true;
  if (beside.joinable())
    beside.join();
  GAMEC_TRY_VALUE(result, std::move(ordinary));
  remember(digest, result);
  remember(digest, reversed);
  if (result.verdict == Verdict::Unknown && reversed.verdict == Verdict::NoWin)
    return Reply{Verdict::NoWin, {}, {}};
  Reply reply{result.verdict, {}, result.problem};
  if (result.winner && result.verdict == Verdict::Win)
    reply.guess = decodeMove(question, texts.emittedFor(portfolio.toolchains[*result.winner]),
                             result.assignment);
  return reply;
}

} // namespace gamec
