// The files that the editor has open. Their text counts, and not what is on the disk.
#pragma once

#include "Support/LLVM.h"

#include <map>
#include <optional>

namespace gamec::lsp {

struct Document {
  /// From pathOf.
  std::string path;
  /// With LF line ends.
  std::string text;
  int64_t version = 0;
  /// Those of its game, when that last could be built.
  std::vector<std::string> cells = {};
};

struct Workspace {
  const Document *findByPath(StringRef path) const;
  /// As the editor wrote it, if the file is open.
  std::string uriOf(StringRef path) const;

  std::vector<std::string> importDirectories;
  /// By URI.
  std::map<std::string, Document> documents = {};
};

/// Absolute and without links. A URI that names no file stays as it is.
std::string pathOf(StringRef uri);
std::string canonicalPath(StringRef path);

} // namespace gamec::lsp
