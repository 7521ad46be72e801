#include "Lsp/ImportGraph.h"

#include "Sema/Program.h"
#include "Support/Installation.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

namespace gamec::lsp {

static std::string bytesAt(const Workspace &workspace, StringRef path) {
  if (const Document *document = workspace.findByPath(path))
    return document->bytes;
  Sources sources;
  StringRef text;
  if (!llvm::sys::fs::is_regular_file(path) || llvm::errorToBool(sources.load(path).moveInto(text)))
    return "";
  return sources.bytesOf(text).str();
}

const ImportGraph::File &ImportGraph::file(const std::string &path) {
  if (const auto known = files.find(path); known != files.end())
    return known->second;
  File &added = files.try_emplace(path, bytesAt(workspace, path)).first->second;
  for (const ast::Import &import : ast::findImports(added.text.decoded()))
    if (const auto found = sema::resolveImport(import.name, path, workspace.importDirectories))
      added.imports.push_back(canonicalPath(*found));
  return added;
}

std::set<std::string> ImportGraph::reachedFrom(const std::string &path) {
  std::set<std::string> reached;
  for (SmallVector<std::string> pending{path}; !pending.empty();)
    if (const std::string next = pending.pop_back_val(); reached.insert(next).second)
      llvm::append_range(pending, file(next).imports);
  return reached;
}

std::vector<std::string> ImportGraph::importersOf(const std::string &path, StringRef other) {
  std::set<StringRef> folders{llvm::sys::path::parent_path(path),
                              llvm::sys::path::parent_path(other)};
  folders.insert(workspace.importDirectories.begin(), workspace.importDirectories.end());
  std::set<std::string> candidates;
  for (const auto &[uri, document] : workspace.documents)
    candidates.insert(document.path);
  for (StringRef folder : folders)
    for (const std::string &neighbour : filesIn(folder, ".game"))
      candidates.insert(canonicalPath(neighbour));
  std::vector<std::string> importers;
  for (const std::string &candidate : candidates)
    if (reachedFrom(candidate).count(path) != 0)
      importers.push_back(candidate);
  return importers;
}

} // namespace gamec::lsp
