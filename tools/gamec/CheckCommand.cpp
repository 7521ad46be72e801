#include "Commands.h"
#include "InputFlags.h"
#include "Support/Try.h"

namespace gamec {

Expected<ExitCode> runCheck(Arguments arguments) {
  InputFlags input;
  if (!parseOptions(arguments,
                    "Checks the names and types in every branch and game of a .game file, and\n"
                    "builds the game that other commands would take. It writes only errors and\n"
                    "warnings, and exits with 1 if there is an error.\n\n"
                    "EXAMPLE: gamec check my.game\n"))
    return ExitCode::Failed;
  GAMEC_TRY(input.check());
  return ExitCode::Done;
}

} // namespace gamec
