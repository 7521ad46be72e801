// The language server of docs/editors.md.
#pragma once

#include "Support/Tool.h"

namespace gamec::lsp {

/// Answers on standard output until it is told to exit, or standard input ends.
Expected<ExitCode> serve(ArrayRef<std::string> importDirectories);

} // namespace gamec::lsp
