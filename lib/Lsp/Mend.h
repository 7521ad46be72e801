// The parser stops at its first error. An editor needs the rest of a broken file too, so that is
// changed until it parses: a ';' or a bracket is added, or a statement is blanked. No offset moves.
#pragma once

#include "Support/LLVM.h"

namespace gamec::lsp {

struct Mended {
  struct Flaw {
    size_t offset, length;
    std::string message;
  };

  /// It may be longer than the original, and is empty if no repair helped.
  std::string text;
  /// Those that a repair may have caused are left out.
  std::vector<Flaw> flaws = {};
};

/// `text` is decoded.
Mended mend(StringRef text);

/// Puts spaces in place of the statement around `offset`.
std::string withoutStatement(StringRef text, size_t offset);
/// Puts spaces in place of every import.
std::string withoutImports(StringRef text);

} // namespace gamec::lsp
