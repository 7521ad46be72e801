#include "Lsp/Snapshot.h"

#include "Lsp/Words.h"

namespace gamec::lsp {

Snapshot::Snapshot(const Workspace &workspace, StringRef path, StringRef bytes,
                   std::optional<Position> cursor)
    : FileView(workspace, path, bytes) {
  if (!load(bytes))
    loadRecovered(recover(original.decoded()));
  if (cursor)
    if (const size_t offset = original.pointAt(*cursor).offset; offset <= text.size())
      index.cursor = text.data() + offset;
  faults = sema::check(program, &index);
}

Snapshot::Snapshot(const FileView &broken, Recovered recovered)
    : FileView(broken.workspace, broken.path, broken.bytes) {
  loadRecovered(std::move(recovered));
  faults = sema::check(program, &index);
}

bool Snapshot::load(StringRef version) {
  return !llvm::errorToBool(addVersion(version).moveInto(text)) &&
         !llvm::errorToBool(
             sema::loadProgram(sources, text, workspace.importDirectories).moveInto(program));
}

void Snapshot::loadRecovered(Recovered recovered) {
  syntaxErrors = std::move(recovered.syntaxErrors);
  lacksImports = !load(recovered.text);
  if (lacksImports && !load(withoutImports(recovered.text)))
    load("");
}

StringRef Snapshot::wordAt(Position position) const {
  const StringRef start = lastWordOf(text.take_front(original.pointAt(position).offset));
  return text.substr(start.data() - text.data()).take_while(isWordCharacter);
}

std::vector<const Definition *> Snapshot::meaningsOf(StringRef word) const {
  std::vector<const Definition *> meanings;
  auto add = [&](StringRef name) {
    const auto found = index.definitions.find(name.data());
    if (found != index.definitions.end() && !llvm::is_contained(meanings, &found->second))
      meanings.push_back(&found->second);
  };
  add(word);
  if (meanings.empty())
    for (const auto &[name, definition] : index.uses)
      if (name.data() == word.data())
        add(definition);
  return meanings;
}

} // namespace gamec::lsp
