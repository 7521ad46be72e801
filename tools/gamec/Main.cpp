#include "Commands.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"

using namespace gamec;

static const std::vector<Command> commands = {
    {"solve", "say who wins, and how", runSolve},
    {"verify", "check a certificate", runVerify},
    {"play", "play against the strategy", runPlay},
    {"show", "draw the position, as text, SVG or a page to play on", runShow},
    {"check", "find the errors in a file, and write nothing", runCheck},
    {"solvers", "list the QBF solvers, and which are installed", runSolvers},
    {"lsp", "be an editor's language server", runLsp},
    {"htp", "be an engine for HexGui", runHtp},
};

/// A command that is misspelt, or comes after the input, would be taken for one input too many.
static Error refuseMisplacedCommand(Arguments arguments) {
  if (arguments.size() < 2 || arguments[1][0] == '-')
    return Error::success();
  SmallVector<StringRef> names;
  for (const Command &command : commands)
    names.push_back(command.name);
  const StringRef first = arguments[1];
  if (arguments.size() > 2 && llvm::is_contained(names, arguments[2]))
    return makeError("the command comes first: gamec " + Twine(arguments[2]) + " " + first);
  const std::string hint = didYouMean(first, names);
  if (hint.empty() || llvm::sys::fs::exists(first) || llvm::is_contained(libraryNames(), first))
    return Error::success();
  return makeError("unknown command '" + first + "'" + hint);
}

static Expected<ExitCode> compileByDefault(Arguments arguments) {
  GAMEC_TRY(refuseMisplacedCommand(arguments));
  return runCompile(arguments,
                    "Compiles a positional game to a quantified Boolean formula that is true\n"
                    "exactly when Black can force a win within the depth.\n\n"
                    "INPUT is a .game, .pg, BDDL, SGF or .psq file, a HexWorld, playhex or trmph\n"
                    "link, - for standard input, or a library game such as hex or harary.\n\n"
                    "EXAMPLE: gamec --encoding=LN hex -D size=19 --depth=45 -o hex.qdimacs\n\n" +
                        describeCommands("gamec", commands));
}

int main(int argc, const char **argv) {
  return runTool("gamec", [&] {
    return dispatch("gamec", {argv, argv + argc}, commands, compileByDefault);
  });
}
