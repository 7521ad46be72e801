#include "Lsp/FileView.h"

namespace gamec::lsp {

FileView::FileView(const Workspace &workspace, StringRef path, StringRef bytes)
    : workspace(workspace), path(path), bytes(bytes), original(this->bytes) {
  sources.unsaved = [&workspace](StringRef name) -> std::optional<StringRef> {
    const Document *document = workspace.findByPath(name);
    return document ? std::optional<StringRef>(document->bytes) : std::nullopt;
  };
}

Range FileView::rangeOf(StringRef place) const {
  const StringRef file = sources.fileOf(place);
  const EditorText &text =
      isOwn(place) ? original
                   : loaded.try_emplace(file.data(), sources.bytesOf(file)).first->second;
  return text.rangeOf(offsetOf(place), place.size());
}

json::Value FileView::locationOf(StringRef place) const {
  return json::Object{{"uri", workspace.uriOf(sources.nameOf(place))}, {"range", rangeOf(place)}};
}

std::string FileView::describe(StringRef place) const {
  const auto [line, character] = rangeOf(place).start;
  return (sources.nameOf(place) + ":" + Twine(line + 1) + ":" + Twine(character + 1)).str();
}

} // namespace gamec::lsp
