#include "Lsp/Capabilities.h"

namespace gamec::lsp {

template <typename T>
static T capabilityIn(const json::Value &params, std::vector<StringRef> keys) {
  keys.insert(keys.begin(), {"capabilities", "textDocument"});
  return fieldOf<T>(params, keys).value_or(T());
}

ClientCapabilities clientCapabilitiesIn(const json::Value &params) {
  using Kinds = std::vector<int64_t>;
  const auto formats = capabilityIn<std::vector<std::string>>(params, {"hover", "contentFormat"});
  ClientCapabilities client;
  client.prefersMarkdown = llvm::find(formats, "markdown") < llvm::find(formats, "plaintext");
  client.preparesRename = capabilityIn<bool>(params, {"rename", "prepareSupport"});
  client.nestsSymbols =
      capabilityIn<bool>(params, {"documentSymbol", "hierarchicalDocumentSymbolSupport"});
  client.showsRelatedInformation =
      capabilityIn<bool>(params, {"publishDiagnostics", "relatedInformation"});
  client.symbolKinds = capabilityIn<Kinds>(params, {"documentSymbol", "symbolKind", "valueSet"});
  client.completionKinds =
      capabilityIn<Kinds>(params, {"completion", "completionItemKind", "valueSet"});
  return client;
}

json::Value serverCapabilitiesFor(const ClientCapabilities &client) {
  constexpr int incremental = 2;
  return json::Object{{"positionEncoding", "utf-16"},
                      {"textDocumentSync",
                       json::Object{{"openClose", true}, {"change", incremental}, {"save", true}}},
                      {"hoverProvider", true},
                      {"definitionProvider", true},
                      {"completionProvider", json::Object{{"triggerCharacters", json::Array{"("}}}},
                      {"documentSymbolProvider", true},
                      {"renameProvider", client.preparesRename
                                             ? json::Object{{"prepareProvider", true}}
                                             : json::Value(true)}};
}

} // namespace gamec::lsp
