// The language server of docs/editors.md.
#pragma once

#include "Support/Tool.h"

namespace gamec::lsp {

/// Answers on standard output until it is told to exit, standard input ends, or the client's
/// process does. That has the number `clientProcessId`, if this is not 0, or the one in
/// `initialize`.
Expected<ExitCode> serve(ArrayRef<std::string> importDirectories, int64_t clientProcessId = 0);

} // namespace gamec::lsp
