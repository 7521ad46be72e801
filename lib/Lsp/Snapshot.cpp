#include "Lsp/Snapshot.h"

namespace gamec::lsp {

Snapshot::Snapshot(const Workspace &workspace, StringRef path, StringRef original,
                   std::optional<size_t> cursor)
    : workspace(workspace), path(path), original(original), lines(this->original) {
  sources.unsaved = [&workspace](StringRef name) -> std::optional<StringRef> {
    const Document *document = workspace.findByPath(name);
    return document ? std::optional<StringRef>(document->text) : std::nullopt;
  };
  if (!load(original)) {
    Mended mended = mend(original);
    flaws = std::move(mended.flaws);
    lacksImports = !load(mended.text);
    if (lacksImports && !load(withoutImports()))
      load("");
  }
  if (cursor && *cursor <= text.size())
    index.cursor = text.data() + *cursor;
  faults = sema::check(program, &index);
}

bool Snapshot::load(StringRef version) {
  return !llvm::errorToBool(addVersion(version).moveInto(text)) &&
         !llvm::errorToBool(
             sema::loadProgram(sources, text, workspace.importDirectories).moveInto(program));
}

std::string Snapshot::withoutImports() const {
  Expected<ast::File> parsed = ast::parse(sources, text);
  if (llvm::errorToBool(parsed.takeError()))
    return "";
  std::string rest = text.str();
  for (StringRef name : parsed->imports) {
    const StringRef whole = sema::declarationAt(*parsed, name.data());
    rest.replace(offsetOf(whole), whole.size(), whole.size(), ' ');
  }
  return rest;
}

Range Snapshot::rangeOf(size_t offset, size_t length) const {
  return {lines.positionOf(offset), lines.positionOf(offset + length)};
}

Range Snapshot::rangeOf(StringRef place) const {
  const size_t offset = offsetOf(place);
  if (isOwn(place))
    return rangeOf(offset, place.size());
  const StringRef whole = sources.fileOf(place);
  const LineMap &map = importedLines.try_emplace(whole.data(), whole).first->second;
  return {map.positionOf(offset), map.positionOf(offset + place.size())};
}

json::Value Snapshot::locationOf(StringRef place) const {
  return json::Object{{"uri", workspace.uriOf(sources.nameOf(place))}, {"range", rangeOf(place)}};
}

StringRef Snapshot::wordAt(Position position) const {
  size_t begin = std::min(lines.offsetOf(position), text.size());
  while (begin > 0 && isWordCharacter(text[begin - 1]))
    --begin;
  return text.substr(begin).take_while(isWordCharacter);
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
