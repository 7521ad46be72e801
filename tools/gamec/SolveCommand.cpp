#include "Commands.h"
#include "CompileFlags.h"
#include "Driver/Question.h"
#include "Game/Traits.h"
#include "InputFlags.h"
#include "Solve/QbfEngine.h"
#include "SolveMonitor.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

namespace gamec {
namespace cl = llvm::cl;
namespace {

enum class SolveEngine { Search, Qbf };

/// For the program, the game and the line of play.
constexpr size_t bytesBesideTables = size_t{32} << 20;

/// Neither file need exist.
bool isSamePath(StringRef a, StringRef b) {
  auto folderOf = [](StringRef path) {
    return llvm::sys::path::has_parent_path(path) ? llvm::sys::path::parent_path(path) : ".";
  };
  return llvm::sys::fs::equivalent(a, b) ||
         (llvm::sys::path::filename(a) == llvm::sys::path::filename(b) &&
          llvm::sys::fs::equivalent(folderOf(a), folderOf(b)));
}

struct SolveFlags {
  cl::opt<SolveEngine> engine{
      "engine", cl::desc("What decides the game"), cl::init(SolveEngine::Search),
      cl::values(clEnumValN(SolveEngine::Search, "search", "the built-in search (default)"),
                 clEnumValN(SolveEngine::Qbf, "qbf", "a QBF solver"))};
  cl::list<std::string> solver{
      "solver", cl::desc("A solver or its description; several, as in a,b, race (default: depqbf)"),
      cl::value_desc("names")};
  cl::list<std::string> preprocessor{
      "preprocessor", cl::desc("Run this before the solver, such as bloqqer (default: none)"),
      cl::value_desc("names")};
  cl::opt<double> timeout{"timeout", cl::desc("Give up after this long, with exit status 2"),
                          cl::value_desc("seconds")};
  cl::opt<unsigned> jobs{"jobs", cl::desc("Threads or formulas at once (default: 1)"),
                         cl::value_desc("N"), cl::init(1)};
  cl::opt<bool> shortest{"shortest", cl::desc("Find the least depth that wins")};
  cl::opt<bool> outcome{"outcome", cl::desc("Ask about both players: who wins, if anyone")};
  cl::opt<bool> allMoves{"all-moves", cl::desc("List every winning first move")};
  cl::opt<std::string> certificate{"certificate", cl::desc("Write a proof for `gamec verify`"),
                                   cl::value_desc("file")};
  cl::opt<std::string> memory{
      "memory",
      cl::desc("The most that the search takes, such as 500M or 8G (default: 1G of tables)"),
      cl::value_desc("size")};
  cl::opt<std::string> checkpoint{"checkpoint",
                                  cl::desc("Save the search here as it goes, and resume from it"),
                                  cl::value_desc("file")};
  cl::opt<bool> progress{"progress", cl::desc("Report progress also if not on a terminal")};
  cl::opt<bool> json{"json", cl::desc("Print the answer as one JSON object")};

  bool namesTool() const {
    return solver.getNumOccurrences() + preprocessor.getNumOccurrences() != 0;
  }
  bool usesQbf() const { return engine == SolveEngine::Qbf || namesTool(); }

  Expected<Portfolio> portfolio() const {
    std::vector<std::string> solvers(solver.begin(), solver.end());
    if (solvers.empty())
      solvers.emplace_back("depqbf");
    return Portfolio::find(solvers, preprocessor, Portfolio::IfMissing::GoOnWithOthers);
  }

  bool wantsCertificate() const { return certificate.getNumOccurrences() != 0; }

  bool wantsCheckpoint() const { return checkpoint.getNumOccurrences() != 0; }

  /// None unless it is a number with M or G, or of MiB.
  std::optional<size_t> memoryBytes() const {
    const std::string text = StringRef(memory).lower();
    StringRef number = text;
    (void)(number.consume_back("ib") || number.consume_back("b"));
    const bool isGiga = number.consume_back("g");
    const bool hasUnit = isGiga || number.consume_back("m");
    double count = 0;
    if (number.getAsDouble(count) || !(count > 0 && count < 1e9) || (!hasUnit && number != text))
      return std::nullopt;
    return static_cast<size_t>(count * (isGiga ? 1 << 30 : 1 << 20));
  }

  /// The two questions of --outcome have a file each.
  std::string checkpointFor(bool isSecondQuestion) const {
    return checkpoint + (isSecondQuestion && wantsCheckpoint() ? ".2" : "");
  }

  Error check() const {
    constexpr unsigned mostJobs = 1024;
    if (namesTool() && engine.getNumOccurrences() != 0 && engine == SolveEngine::Search)
      return makeError("--solver and --preprocessor are for --engine=qbf");
    if (timeout.getNumOccurrences() != 0 && !(timeout > 0))
      return makeError("--timeout takes a positive number of seconds");
    if (jobs == 0 || jobs > mostJobs)
      return makeError("--jobs takes a number from 1 to " + Twine(mostJobs));
    if (wantsCertificate() && (certificate.empty() || certificate == "-"))
      return makeError("--certificate takes the name of a file");
    if (wantsCheckpoint() && (checkpoint.empty() || checkpoint == "-"))
      return makeError("--checkpoint takes the name of a file");
    if (memory.getNumOccurrences() != 0 && memoryBytes().value_or(0) < 2 * bytesBesideTables)
      return makeError("--memory takes a size such as 500M or 8G, of at least " +
                       Twine(2 * bytesBesideTables >> 20) + "M");
    if (usesQbf() && (wantsCheckpoint() || memory.getNumOccurrences() != 0))
      return makeError("--memory and --checkpoint are for --engine=search");
    if (wantsCertificate() && outcome)
      return makeError("a certificate is about one player, and --outcome about both",
                       {"ask for one with --player=black, and one with --player=white"});
    return Error::success();
  }

  /// Found out now, not after hours of work.
  Error checkCertificatePath(ArrayRef<std::string> inputs) const {
    GAMEC_TRY(refuseToOverwrite(certificate, inputs));
    if (wantsCheckpoint() && isSamePath(certificate, checkpoint))
      return makeError("--certificate and --checkpoint name the same file");
    GAMEC_TRY(checkEnding(certificate, "a certificate", {".cert"}));
    if (llvm::sys::fs::is_directory(certificate))
      return makeError("cannot write '" + certificate + "': it is a folder");
    const StringRef folder = llvm::sys::path::parent_path(certificate);
    if (!folder.empty() && !llvm::sys::fs::is_directory(folder))
      return makeError("cannot write '" + certificate + "': there is no folder '" + folder + "'");
    return Error::success();
  }

  SolveMonitor::Clock::time_point deadlineFromNow() const {
    constexpr double decades = 1e9;
    const std::chrono::duration<double> limit(timeout > 0 ? std::min<double>(timeout, decades)
                                                          : decades);
    return SolveMonitor::Clock::now() +
           std::chrono::duration_cast<SolveMonitor::Clock::duration>(limit);
  }
};

Expected<SearchResult> solveBySearch(const Game &game, const SolveFlags &flags, bool onlyProve,
                                     SolveMonitor &monitor, std::string checkpoint = {}) {
  SearchOptions options;
  options.checkpoint = std::move(checkpoint);
  if (const std::optional<size_t> bytes = flags.memoryBytes())
    options.memoryBytes = *bytes - bytesBesideTables;
  options.shortest = flags.shortest && !onlyProve;
  options.allMoves = flags.allMoves && !onlyProve;
  options.certificate = flags.wantsCertificate();
  options.jobs = flags.jobs;
  options.interrupted = [&] { return monitor.shouldStop(); };
  options.progress = [&](const SearchProgress &progress) {
    monitor.update(
        progress.noWinUpTo, {},
        ("depth " + Twine(progress.depth) + ", " + Twine(progress.positions) + " positions").str());
  };
  return search(game, options);
}

/// Solvers give no proof in the game's terms, so the search supplies one, and must agree.
Error addCertificate(Game game, const SolveFlags &flags, SolveMonitor &monitor,
                     SearchResult &result) {
  game.schedule.resize(result.depth);
  GAMEC_TRY_VALUE(proof, solveBySearch(game, flags, true, monitor));
  if (proof.verdict != Verdict::Unknown && proof.verdict != result.verdict)
    return makeError("the solver says " + nameOf(result.verdict) + ", but the search says " +
                     nameOf(proof.verdict));
  result.verdict = proof.verdict;
  result.certificate = std::move(proof.certificate);
  return Error::success();
}

Expected<SearchResult> solveByQbf(const Game &game, const SolveFlags &flags, QbfOptions options,
                                  SolveMonitor &monitor, std::string &problem) {
  options.jobs = flags.jobs;
  options.shortest = flags.shortest;
  options.allMoves = flags.allMoves;
  options.isCancelled = [&] { return monitor.shouldStop(); };
  options.onProgress = [&](const QbfAnswer &answer, StringRef doing) {
    monitor.update(answer.noWinUpTo, answer.winWithin, doing.str());
  };
  GAMEC_TRY_VALUE(answer, solveWithQbf(game, options));
  problem = answer.problem;
  SearchResult result;
  result.verdict = answer.verdict;
  result.depth = answer.depth;
  result.moves = answer.moves;
  if (!answer.moves.empty())
    result.move = answer.moves.front();
  result.noWinUpTo = answer.verdict == Verdict::NoWin ? answer.depth : answer.noWinUpTo;
  result.winWithin = answer.winWithin;
  if (flags.wantsCertificate() && result.verdict != Verdict::Unknown)
    GAMEC_TRY(addCertificate(game, flags, monitor, result));
  return result;
}

/// Asks the engine that the flags name, and prints the answer.
struct Inquiry {
  const SolveFlags &flags;
  QbfOptions qbf;
  SolveMonitor::Clock::time_point deadline;
  std::string problem = {};

  Expected<SearchResult> ask(const SolveReport &report) {
    SolveMonitor monitor(report, {deadline, flags.progress, flags.wantsCheckpoint()});
    return flags.usesQbf() ? solveByQbf(report.game, flags, qbf, monitor, problem)
                           : solveBySearch(report.game, flags, false, monitor,
                                           flags.checkpointFor(report.isSecondQuestion));
  }

  Expected<ExitCode> tell(const SolveReport &report, const SearchResult &result) const {
    if (!problem.empty())
      gamec::report(makeError(problem), "gamec");
    GAMEC_TRY_VALUE(code, report.print(result, problem.empty() ? SolveMonitor::reasonToStop()
                                                               : SolveReport::Reason::Solver));
    if (flags.wantsCertificate() && result.verdict != Verdict::Unknown)
      GAMEC_TRY(writeFile(flags.certificate, result.certificate));
    return code;
  }

  SolveReport reportOn(const Game &game, bool isSecondQuestion) const {
    return {game, flags.json, flags.shortest, flags.allMoves, flags.outcome, isSecondQuestion};
  }

  Expected<ExitCode> run(const Game &game) {
    const SolveReport first = reportOn(game, false);
    GAMEC_TRY_VALUE(result, ask(first));
    if (!flags.outcome || result.verdict != Verdict::NoWin)
      return tell(first, result);

    GAMEC_TRY_VALUE(other, askAboutOpponent(game));
    const SolveReport second = reportOn(other, true);
    // A Breaker who holds to the end has won. Only her moves and their number are still to find.
    if (hasTrait(game, Trait::MakerBreaker) && isPlayedOut(game, game.depth()) && !flags.shortest &&
        (other.schedule.empty() || other.schedule.front() == Player::White)) {
      SearchResult held;
      held.verdict = Verdict::Win;
      held.depth = game.depth();
      return tell(second, held);
    }
    GAMEC_TRY_VALUE(otherResult, ask(second));
    return tell(second, otherResult);
  }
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
  const SolveMonitor::Clock::time_point deadline = flags.deadlineFromNow();
  QbfOptions qbf;
  GAMEC_TRY(compileFlags.get().moveInto(qbf.compile));
  if (flags.usesQbf())
    GAMEC_TRY(flags.portfolio().moveInto(qbf.portfolio));
  else if (qbf.compile.encoding)
    warn("--encoding matters only to --engine=qbf");
  GAMEC_TRY_VALUE(game, input.load());
  if (flags.wantsCertificate())
    GAMEC_TRY(flags.checkCertificatePath(input.filesRead()));
  if (flags.wantsCheckpoint()) {
    GAMEC_TRY(refuseToOverwrite(flags.checkpoint, input.filesRead()));
    GAMEC_TRY(checkEnding(flags.checkpoint, "a checkpoint", {".checkpoint"}));
  }

  return Inquiry{flags, std::move(qbf), deadline}.run(game);
}

} // namespace gamec
