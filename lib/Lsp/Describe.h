// Definitions in words.
#pragma once

#include "Lsp/Snapshot.h"
#include "Sema/Builtins.h"

namespace gamec::lsp {

struct Description {
  /// It reads as the declaration does: "game Hex(size: int = 11)".
  std::string heading;
  /// "a list of cells". Empty for a board or a game.
  std::string type;
  /// The `///` lines above it.
  std::string comment = {};
};

Description describe(const Snapshot &snapshot, const Definition &definition);
Description describe(const sema::BuiltinInfo &builtin);

/// The protocol's numbers for an outline and for a completion.
struct Kinds {
  int symbol, completion;
};
/// Chooses among the kinds that the client knows.
Kinds kindsOf(Role role, const ClientCapabilities &client);

} // namespace gamec::lsp
