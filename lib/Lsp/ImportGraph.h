#pragma once

#include "Lsp/EditorText.h"
#include "Lsp/Workspace.h"

#include <map>
#include <set>

namespace gamec::lsp {

/// Which files import which, whether they parse or not. Each is read once, when it is first needed,
/// and all paths are canonical.
class ImportGraph {
public:
  struct File {
    explicit File(std::string bytes) : bytes(std::move(bytes)), text(this->bytes) {}
    File(const File &) = delete;

    /// Empty if it cannot be read.
    const std::string bytes;
    const EditorText text;
    std::vector<std::string> imports;
  };

  explicit ImportGraph(const Workspace &workspace) : workspace(workspace) {}

  const File &file(const std::string &path);
  /// `path` and all that it imports, directly or not.
  std::set<std::string> reachedFrom(const std::string &path);
  /// The files that reach `path`, of those that are open, in an import folder, or beside it or
  /// `other`.
  std::vector<std::string> importersOf(const std::string &path, StringRef other);

private:
  const Workspace &workspace;
  std::map<std::string, File> files;
};

} // namespace gamec::lsp
