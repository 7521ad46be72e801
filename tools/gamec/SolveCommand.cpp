#include "Certificate/Certificate.h"
#include "Commands.h"
#include "CompileFlags.h"
#include "Driver/Opponent.h"
#include "Game/Trait.h"
#include "InputFlags.h"
#include "Solve/QbfEngine.h"
#include "SolveFlags.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Try.h"

namespace gamec {
namespace {

Error checkProof(const Question &question, StringRef proof) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add("<certificate>", proof));
  GAMEC_TRY_VALUE(certificate, readCertificate(sources, text));
  return checkCertificate(sources, certificate, question).takeError();
}

/// Asks the engine that the flags name, and prints the answer.
class Inquiry {
public:
  Inquiry(const SolveFlags &flags, QbfOptions qbf) : flags(flags), qbf(std::move(qbf)) {}

  /// Building a game cannot be stopped from inside, so the monitor ends the process if it must.
  Expected<Question> load(InputFlags &input) const {
    GAMEC_TRY_VALUE(options, input.inputOptions());
    const std::optional<uint32_t> depth = options.depth.value_or(Depth()).moves;
    Question asked;
    asked.depth = depth.value_or(0);
    asked.colorsSwapped = options.player == Player::White;
    SolveReport report = reportOn(asked, false);
    report.knowsDepth = depth.has_value();
    const SolveMonitor monitor(report, silently());
    return input.load();
  }

  Expected<ExitCode> run(const Question &question) {
    const SolveReport first = reportOn(question, false);
    GAMEC_TRY_VALUE(result, ask(first));
    if (!flags.outcome || result.verdict != Verdict::NoWin)
      return tell(first, result);

    GAMEC_TRY_VALUE(other, poseSecondQuestion(first));
    const SolveReport second = reportOn(other, true);
    // A Breaker who holds to the end has won. Only her moves and their number are still to find.
    if (hasTrait(question, Trait::MakerBreaker) && isPlayedOut(question, question.depth) &&
        !flags.shortest && (other.depth == 0 || other.mover() == Player::White)) {
      Solution held;
      held.verdict = Verdict::Win;
      held.depth = question.depth;
      return tell(second, held);
    }
    GAMEC_TRY_VALUE(otherResult, ask(second));
    return tell(second, otherResult);
  }

private:
  SolveReport reportOn(const Question &question, bool isSecondQuestion) const {
    return {question, flags.json, flags.shortest, flags.allMoves, flags.outcome, isSecondQuestion};
  }

  SolveMonitor::Options silently() const { return {deadline, false, false, /*isSilent=*/true}; }

  Expected<Question> poseSecondQuestion(const SolveReport &first) const {
    SolveMonitor monitor(first, silently());
    monitor.update(first.question.depth, {}, "");
    return askAboutOpponent(first.question);
  }

  Expected<Solution> ask(const SolveReport &report) {
    SolveMonitor monitor(report, {deadline, flags.progress, flags.wantsCheckpoint()});
    SearchOptions options;
    options.shortest = flags.shortest;
    options.allMoves = flags.allMoves;
    options.checkpoint = flags.checkpointFor(report.isSecondQuestion);
    GAMEC_TRY_VALUE(result, flags.usesQbf() ? solveByQbf(report.question, monitor)
                                            : solveBySearch(report.question, options, monitor));
    if (!result.certificate.empty()) {
      monitor.update(result.noWinUpTo, result.winWithin, "checking the certificate");
      if (Error error = checkProof(report.question, result.certificate))
        whyNoCertificate = "`gamec verify` would refuse it: " + messageOf(std::move(error));
    }
    return std::move(result);
  }

  Expected<Solution> solveBySearch(const Question &question, SearchOptions options,
                                   SolveMonitor &monitor) {
    options.memoryBytes = flags.tableBytes().value_or(options.memoryBytes);
    options.certificate = flags.wantsCertificate();
    options.jobs = flags.jobs;
    options.engine = flags.searchEngine;
    options.interrupted = [&] { return monitor.shouldStop(); };
    options.progress = [&](const SearchProgress &progress) {
      monitor.update(
          progress.noWinUpTo, {},
          ("depth " + Twine(progress.depth) + ", " + Twine(progress.positions) + " positions")
              .str());
    };
    options.onNoCertificate = [&](Error error) { whyNoCertificate = messageOf(std::move(error)); };
    GAMEC_TRY_VALUE(result, search(question, options));
    if (qbf.compile.statistics)
      statistics += "search engine: " + (result.engine.empty() ? "none" : result.engine) + ", " +
                    std::to_string(result.positions) + " positions\n";
    return std::move(result);
  }

  /// Solvers give no proof in the game's terms, so the search supplies one, and must agree.
  Error addCertificate(Question question, SolveMonitor &monitor, Solution &result) {
    question.depth = result.depth;
    GAMEC_TRY_VALUE(proof, solveBySearch(question, {}, monitor));
    if (proof.verdict != Verdict::Unknown && proof.verdict != result.verdict)
      return makeError("the solver says " + nameOf(result.verdict) + ", but the search says " +
                       nameOf(proof.verdict));
    result.verdict = proof.verdict;
    result.certificate = std::move(proof.certificate);
    return Error::success();
  }

  Expected<Solution> solveByQbf(const Question &question, SolveMonitor &monitor) {
    QbfOptions options = qbf;
    options.jobs = flags.jobs;
    options.shortest = flags.shortest;
    options.allMoves = flags.allMoves;
    options.isCancelled = [&] { return monitor.shouldStop(); };
    options.onProgress = [&](const QbfAnswer &answer, StringRef doing) {
      monitor.update(answer.noWinUpTo, answer.winWithin, doing.str());
    };
    GAMEC_TRY_VALUE(answer, solveWithQbf(question, options));
    solversProblem = answer.problem;
    Solution result;
    result.verdict = answer.verdict;
    result.depth = answer.depth;
    result.moves = answer.moves;
    if (!answer.moves.empty())
      result.move = answer.moves.front();
    result.noWinUpTo = answer.verdict == Verdict::NoWin ? answer.depth : answer.noWinUpTo;
    result.winWithin = answer.winWithin;
    if (flags.wantsCertificate() && result.verdict != Verdict::Unknown)
      GAMEC_TRY(addCertificate(question, monitor, result));
    return result;
  }

  Expected<ExitCode> tell(const SolveReport &report, const Solution &result) const {
    llvm::errs() << statistics;
    if (!solversProblem.empty())
      gamec::report(makeError(solversProblem), "gamec");
    GAMEC_TRY_VALUE(code,
                    report.print(result, solversProblem.empty() ? SolveMonitor::reasonToStop()
                                                                : SolveReport::Reason::Solver));
    if (!whyNoCertificate.empty())
      return makeError("cannot write a certificate: " + whyNoCertificate);
    if (flags.wantsCertificate() && result.verdict != Verdict::Unknown)
      GAMEC_TRY(writeFile(flags.certificate, result.certificate));
    return code;
  }

  const SolveFlags &flags;
  const QbfOptions qbf;
  const SolveMonitor::Clock::time_point deadline = flags.deadlineFromNow();
  std::string solversProblem, whyNoCertificate;
  /// These wait until the line of progress is gone.
  std::string statistics;
};

} // namespace

Expected<ExitCode> runSolve(Arguments arguments) {
  InputFlags input;
  CompileFlags compileFlags(OptLevel::O2);
  SolveFlags flags;
  if (!parseOptions(arguments, "Says whether Black can force a win within the depth, and how.\n\n"
                               "EXAMPLE: gamec solve hex -D size=4 --shortest --all-moves\n"))
    return ExitCode::Failed;
  GAMEC_TRY(flags.check());
  QbfOptions qbf;
  GAMEC_TRY(compileFlags.get().moveInto(qbf.compile));
  if (flags.usesQbf())
    GAMEC_TRY(flags.portfolio().moveInto(qbf.portfolio));
  else if (qbf.compile.encoding)
    warn("--encoding matters only to --engine=qbf");
  if (compileFlags.choosesShape())
    for (Toolchain &chain : qbf.portfolio.toolchains)
      chain.shape = qbf.compile.knowledge.shape;
  Inquiry inquiry(flags, std::move(qbf));
  GAMEC_TRY_VALUE(question, inquiry.load(input));
  GAMEC_TRY(flags.checkOutputs(input.filesRead()));
  return inquiry.run(question);
}

} // namespace gamec
