// A file and all that it imports.
#pragma once

#include "Syntax/Ast.h"

#include "llvm/ADT/SmallBitVector.h"
#include "llvm/ADT/StringMap.h"

#include <deque>
#include <optional>

namespace gamec::sema {

/// A declaration, and the index of its file.
template <typename Node>
struct Declared {
  const Node *node = nullptr;
  size_t file = 0;
};

struct Program {
  /// Each file once, after those that it imports; so the last is the one that was asked for.
  std::deque<ast::File> files;
  /// For each file, itself and those that it imports, directly or not.
  std::vector<llvm::SmallBitVector> reaches;
  /// The first board or game of each name.
  llvm::StringMap<Declared<ast::Rules>> rules;
  /// Those of each name, in the order of the files.
  llvm::StringMap<SmallVector<Declared<ast::Function>, 1>> functions;

  /// The name in each `import`, and the text of its file.
  std::vector<std::pair<StringRef, StringRef>> imported;

  /// What a call in `file` means: a file's own function hides one that it imports.
  const Declared<ast::Function> *findFunction(StringRef name, size_t file) const;
};

Expected<Program> loadProgram(Sources &sources, StringRef text,
                              ArrayRef<std::string> importDirectories);

/// The path of the file that `import name;` means in the file `importer`.
std::optional<std::string> resolveImport(StringRef name, StringRef importer,
                                         ArrayRef<std::string> importDirectories);

/// The library file to import for a board, game, shape or function called `name`.
std::optional<std::string> libraryFileDefining(StringRef name);

} // namespace gamec::sema
