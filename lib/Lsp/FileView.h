#pragma once

#include "Lsp/EditorText.h"
#include "Lsp/Workspace.h"
#include "Support/Sources.h"

#include <map>

namespace gamec::lsp {

/// The sources of a file and of all that it loads, and where their places are for the editor.
class FileView {
public:
  /// `bytes` are those of a file or of a Document.
  FileView(const Workspace &workspace, StringRef path, StringRef bytes);
  FileView(const FileView &) = delete;

  /// Adds a text in this file's name, which must have the offsets of `original`.
  Expected<StringRef> addVersion(StringRef version) { return sources.add(path, version); }
  bool isOwn(StringRef place) const { return place.data() && sources.nameOf(place) == path; }
  size_t offsetOf(StringRef place) const { return place.data() - sources.fileOf(place).data(); }
  Range rangeOf(StringRef place) const;
  json::Value locationOf(StringRef place) const;
  /// Gives "file:line:column", counted from 1.
  std::string describe(StringRef place) const;

  const Workspace &workspace;
  const std::string path;
  const std::string bytes;
  const EditorText original;
  Sources sources;

private:
  /// The key is the start of the file's text.
  mutable std::map<const char *, EditorText> loaded;
};

} // namespace gamec::lsp
