#pragma once

#include "Support/Tool.h"

namespace gamec {

Expected<ExitCode> runCompile(Arguments arguments, StringRef overview);
Expected<ExitCode> runSolve(Arguments arguments);
Expected<ExitCode> runVerify(Arguments arguments);
Expected<ExitCode> runPlay(Arguments arguments);
Expected<ExitCode> runShow(Arguments arguments);
Expected<ExitCode> runCheck(Arguments arguments);
Expected<ExitCode> runSolvers(Arguments arguments);
Expected<ExitCode> runLsp(Arguments arguments);
Expected<ExitCode> runHtp(Arguments arguments);

} // namespace gamec
