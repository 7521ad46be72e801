#pragma once

#include "Support/Tool.h"

#include <vector>

namespace gamec {

/// A subcommand. Defining one at namespace scope adds it to `gamec`.
struct Command {
  using Body = Expected<ExitCode> (*)(Arguments);

  Command(StringRef name, StringRef summary, Body run) : name(name), summary(summary), run(run) {
    all().push_back(this);
  }
  static std::vector<const Command *> &all() {
    static std::vector<const Command *> commands;
    return commands;
  }

  StringRef name;
  StringRef summary;
  Body run;
};

/// What `gamec` does with no subcommand.
Expected<ExitCode> runCompile(Arguments arguments);

} // namespace gamec
