#include "Commands.h"
#include "Htp/Engine.h"
#include "Htp/Session.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

/// It avoids `writeOutput`, since the log of an engine that is killed must be there too.
static Error serveWithLog(htp::Engine &engine, StringRef path, const Twine &heading) {
  if (path == "-")
    return makeError("standard output holds the replies, and cannot hold the log");
  std::error_code code;
  llvm::raw_fd_ostream log(path, code);
  if (!code) {
    log << "# " << heading << '\n';
    Error error = htp::serve(engine, log);
    log.close();
    code = log.error();
    log.clear_error();
    if (error || !code)
      return error;
  }
  return makeError("cannot write '" + path + "': " + code.message());
}

Expected<ExitCode> runHtp(Arguments arguments) {
  const htp::Settings usual;
  cl::opt<double> timeout("timeout", cl::desc("The most that genmove may take (default: 10)"),
                          cl::value_desc("seconds"), cl::init(usual.secondsToMove));
  cl::opt<double> solveTimeout(
      "solve-timeout", cl::desc("The most that solving may take, or 0 for no limit (default: 60)"),
      cl::value_desc("seconds"), cl::init(usual.secondsToSolve));
  cl::opt<unsigned> jobs("jobs", cl::desc("Threads of the search (default: 1)"),
                         cl::value_desc("N"), cl::init(usual.jobs));
  // Benzene's scripts start an engine with these.
  cl::opt<std::string> boardSize("boardsize", cl::desc("The side of the first board (default: 11)"),
                                 cl::value_desc("N"));
  cl::opt<std::string> config("config", cl::desc("Run the commands of this file first"),
                              cl::value_desc("file"));
  cl::opt<std::string> logName("logfile-name", cl::desc("Write the commands and replies here"),
                               cl::value_desc("file"));
  cl::opt<bool> usesLog("use-logfile", cl::desc("With false, write no log"), cl::ValueRequired,
                        cl::init(true));
  cl::opt<long long> seed("seed", cl::desc("Noted in the log; the engine draws no random numbers"),
                          cl::value_desc("N"));
  cl::opt<bool> quiet("quiet", cl::desc("No effect; only errors go to standard error"));
  if (!parseOptions(arguments,
                    "Plays and solves Hex for HexGui, by the Hex Text Protocol on standard input\n"
                    "and output.\n\n"
                    "EXAMPLE: gamec htp --timeout=5\n"))
    return ExitCode::Failed;
  if (!(timeout > 0) || !(solveTimeout >= 0))
    return makeError("--timeout and --solve-timeout take a positive number of seconds");
  if (jobs == 0)
    return makeError("--jobs takes a positive number");

  htp::Engine engine({timeout, solveTimeout, jobs});
  if (!boardSize.empty())
    GAMEC_TRY(engine.resize(boardSize, boardSize));
  if (!config.empty())
    GAMEC_TRY(engine.runFile(config));
  if (logName.empty() || !usesLog) {
    GAMEC_TRY(htp::serve(engine, llvm::nulls()));
  } else {
    GAMEC_TRY(refuseToOverwrite(logName, {"-", config}));
    GAMEC_TRY(serveWithLog(engine, logName, "gamec " + version() + ", seed " + Twine(seed)));
  }
  return ExitCode::Done;
}

} // namespace gamec
