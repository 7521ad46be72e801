#include "Commands.h"

using namespace gamec;

static const std::vector<Command> commands = {
    {"solve", "say who wins, and how", runSolve},
    {"verify", "check a certificate", runVerify},
    {"play", "play against the strategy", runPlay},
    {"show", "draw the position, as text or SVG", runShow},
    {"check", "find the errors in a file, and write nothing", runCheck},
};

static Expected<ExitCode> compileByDefault(Arguments arguments) {
  return runCompile(arguments,
                    "Compiles a positional game to a quantified Boolean formula that is true\n"
                    "exactly when Black can force a win within the depth.\n\n"
                    "INPUT is a .game, .pg, SGF or .psq file, a HexWorld, playhex or trmph link,\n"
                    "- for standard input, or a library game such as hex or harary.\n\n"
                    "EXAMPLE: gamec --encoding=LN hex -D size=19 --depth=45 -o hex.qdimacs\n\n" +
                        describeCommands("gamec", commands));
}

int main(int argc, const char **argv) {
  return runTool("gamec", [&] {
    return dispatch("gamec", {argv, argv + argc}, commands, compileByDefault);
  });
}
