// The errors and warnings of `gamec check`, and the cells of the file's game.
#pragma once

#include "Lsp/Positions.h"
#include "Lsp/Workspace.h"

namespace gamec::lsp {

enum class Severity : uint8_t { Error = 1, Warning, Information };

/// What the protocol calls a Diagnostic.
json::Object problemAt(Range range, Severity severity, StringRef message);

/// Builds the game, which can take seconds. Sends {"diagnostics": ...}, and then {"cells": ...} if
/// the board can be had.
void diagnose(const Workspace &workspace, const Document &document,
              function_ref<void(json::Value)> send);

} // namespace gamec::lsp
