// The answers to an editor's requests, each as the protocol has it.
#pragma once

#include "Lsp/Snapshot.h"

namespace gamec::lsp {

json::Value hover(const Snapshot &snapshot, Position position);
json::Value findDefinition(const Snapshot &snapshot, Position position);
json::Value outline(const Snapshot &snapshot);
/// `awaitCells` is called just before the document's cells are read.
json::Value complete(const Workspace &workspace, const Document &document, Position position,
                     function_ref<void()> awaitCells);
Expected<json::Value> prepareRename(const Snapshot &snapshot, Position position);
Expected<json::Value> rename(const Snapshot &snapshot, Position position, StringRef newName);

} // namespace gamec::lsp
