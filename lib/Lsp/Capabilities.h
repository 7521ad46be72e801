// What the client can do, as far as an answer depends on it, and what the server offers in turn.
#pragma once

#include "Lsp/Transport.h"

#include <cstdint>
#include <vector>

namespace gamec::lsp {

/// The defaults are what the protocol assumes of a client that says nothing.
struct ClientCapabilities {
  bool prefersMarkdown = false;
  bool preparesRename = false;
  bool nestsSymbols = false;
  bool showsRelatedInformation = false;
  /// The client names these. Every client knows the kinds of the protocol's first version.
  std::vector<int64_t> symbolKinds, completionKinds;
};

/// `params` are those of `initialize`.
ClientCapabilities clientCapabilitiesIn(const json::Value &params);
json::Value serverCapabilitiesFor(const ClientCapabilities &client);

} // namespace gamec::lsp
