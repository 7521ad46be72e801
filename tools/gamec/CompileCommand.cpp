#include "Command.h"
#include "Support/Diagnostic.h"

namespace gamec {
Expected<ExitCode> runCompile(Arguments) { return makeError("no encoding is built in yet"); }
} // namespace gamec
