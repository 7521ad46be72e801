// The files that the editor has open. Their text counts, and not what is on the disk.
#pragma once

#include "Lsp/Capabilities.h"
#include "Lsp/EditorText.h"

#include <map>
#include <optional>

namespace gamec::lsp {

struct Document {
  /// Puts `text` in place of the range, or of everything.
  void replace(std::optional<Range> range, StringRef text);

  /// This is what pathOf gives.
  std::string path;
  /// The editor's text, as it would be saved in UTF-8 with a byte-order mark. So it is read like
  /// any file, and no encoding is guessed.
  std::string bytes = utf8Mark.str();
  int64_t version = 0;
  /// The cells that its game had when it last could be built.
  std::vector<std::string> cells = {};
};

struct Workspace {
  const Document *findByPath(StringRef path) const;
  /// An open file has the URI that the editor wrote.
  std::string uriOf(StringRef path) const;

  std::vector<std::string> importDirectories;
  /// The key is the URI.
  std::map<std::string, Document> documents = {};
  ClientCapabilities client = {};
};

/// The path is absolute and has no links. A URI that names no file stays as it is.
std::string pathOf(StringRef uri);
std::string canonicalPath(StringRef path);

} // namespace gamec::lsp
