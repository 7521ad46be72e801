#pragma once

#include "Lsp/FileView.h"
#include "Lsp/Recovery.h"
#include "Sema/Check.h"
#include "Sema/Index.h"

namespace gamec::lsp {

using Definition = sema::Index::Definition;
using Role = sema::Index::Role;

/// A file and its imports, parsed after any repairs, and checked. Nothing runs.
class Snapshot : public FileView {
public:
  /// The index notes what is visible at `cursor`.
  Snapshot(const Workspace &workspace, StringRef path, StringRef bytes,
           std::optional<Position> cursor = {});
  /// The file is known to have syntax errors.
  Snapshot(const FileView &broken, Recovered recovered);

  /// The letters, digits and underscores around the position.
  StringRef wordAt(Position position) const;
  /// A word that is a definition means only that.
  std::vector<const Definition *> meaningsOf(StringRef word) const;
  const ast::File &file() const { return program.files.back(); }

  std::vector<Recovered::SyntaxError> syntaxErrors;
  /// This is the text that was parsed.
  StringRef text;
  /// The imports could not be loaded, and are left out.
  bool lacksImports = false;
  sema::Program program;
  sema::Index index;
  std::vector<sema::Fault> faults;

private:
  bool load(StringRef version);
  void loadRecovered(Recovered recovered);
};

} // namespace gamec::lsp
