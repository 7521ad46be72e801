#pragma once

#include "Lsp/Mend.h"
#include "Lsp/Positions.h"
#include "Lsp/Workspace.h"
#include "Sema/Check.h"
#include "Sema/Index.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::lsp {

using Definition = sema::Index::Definition;
using Role = sema::Index::Role;

/// A file and its imports as the parser and the checker see them, mended if need be. Nothing runs.
class Snapshot {
public:
  /// The index notes what is visible at the offset `cursor`.
  Snapshot(const Workspace &workspace, StringRef path, StringRef original,
           std::optional<size_t> cursor = {});

  /// Adds another text in this file's name, with the same offsets.
  Expected<StringRef> addVersion(StringRef version) { return sources.add(path, version); }
  bool isOwn(StringRef place) const { return place.data() && sources.nameOf(place) == path; }
  size_t offsetOf(StringRef place) const { return place.data() - sources.fileOf(place).data(); }
  Range rangeOf(StringRef place) const;
  Range rangeOf(size_t offset, size_t length) const;
  json::Value locationOf(StringRef place) const;

  /// The letters, digits and underscores around the position.
  StringRef wordAt(Position position) const;
  /// For a word that is a definition, that alone.
  std::vector<const Definition *> meaningsOf(StringRef word) const;
  const ast::File &file() const { return program.files.back(); }

  const Workspace &workspace;
  const std::string path;
  const std::string original;
  Sources sources;
  std::vector<Mended::Flaw> flaws;
  /// What was parsed.
  StringRef text;
  /// Set if the imports could not be loaded, and are left out.
  bool lacksImports = false;
  sema::Program program;
  sema::Index index;
  std::vector<sema::Fault> faults;

private:
  bool load(StringRef version);
  std::string withoutImports() const;

  const LineMap lines;
  /// By the start of the file's text.
  mutable std::map<const char *, LineMap> importedLines;
};

inline bool isWordCharacter(char c) { return llvm::isAlnum(c) || c == '_'; }

inline StringRef lastLineOf(StringRef text) { return text.substr(text.rfind('\n') + 1); }

inline bool endsInCommentOrString(StringRef text) {
  const StringRef line = lastLineOf(text);
  return line.contains("//") || line.count('"') % 2 == 1;
}

} // namespace gamec::lsp
