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

  /// May be longer than the original. Empty if nothing helped.
  std::string text;
  /// The syntax errors, without those that mending may have caused.
  std::vector<Flaw> flaws = {};
};

/// `text` is decoded.
Mended mend(StringRef text);

/// With spaces in place of the statement around `offset`.
std::string withoutStatement(StringRef text, size_t offset);
/// With spaces in place of every import.
std::string withoutImports(StringRef text);

} // namespace gamec::lsp
