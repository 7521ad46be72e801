#include "Commands.h"
#include "Htp/Engine.h"
#include "Support/Output.h"
#include "Support/StandardInput.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

Expected<ExitCode> runHtp(Arguments arguments) {
  const htp::Settings usual;
  cl::opt<double> timeout("timeout", cl::desc("The most that genmove may take (default: 10)"),
                          cl::value_desc("seconds"), cl::init(usual.secondsToMove));
  cl::opt<double> solveTimeout(
      "solve-timeout", cl::desc("The most that solving may take, or 0 for no limit (default: 60)"),
      cl::value_desc("seconds"), cl::init(usual.secondsToSolve));
  cl::opt<unsigned> jobs("jobs", cl::desc("Threads of the search (default: 1)"),
                         cl::value_desc("N"), cl::init(usual.jobs));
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
  for (std::optional<std::string> line; !engine.hasQuit() && (line = readInputLine());)
    GAMEC_TRY(writeFile("-", engine.answer(*line)));
  return ExitCode::Done;
}

} // namespace gamec
