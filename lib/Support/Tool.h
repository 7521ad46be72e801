// What the main function of every tool does.
#pragma once

#include "Support/LLVM.h"

namespace gamec {

enum class ExitCode { Done = 0, Failed = 1, Unknown = 2 };

/// The name to show in messages, then the arguments.
using Arguments = ArrayRef<const char *>;

struct Command {
  StringRef name;
  StringRef summary;
  Expected<ExitCode> (*run)(Arguments);
};

/// A line for each, for --help.
std::string describeCommands(StringRef tool, ArrayRef<Command> commands);

/// Runs the command that the first argument names, or else `otherwise`.
Expected<ExitCode> dispatch(StringRef tool, Arguments arguments, ArrayRef<Command> commands,
                            function_ref<Expected<ExitCode>(Arguments)> otherwise);

/// Parses `arguments` into the llvm::cl options that exist now, which a command declares as local
/// variables. Returns false, having said why, on wrong usage. --help shows `overview`.
[[nodiscard]] bool parseOptions(Arguments arguments, StringRef overview);

/// Runs `body`, prints its error if it has one, and gives the process's exit status.
int runTool(StringRef name, function_ref<Expected<ExitCode>()> body);

} // namespace gamec
