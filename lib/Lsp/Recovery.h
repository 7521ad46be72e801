// The parser stops at its first error, but an editor needs the rest of the file too. So the text is
// repaired until it parses: a ';' or a bracket is added, or a statement is blanked. Offsets stay.
#pragma once

#include "Support/LLVM.h"

namespace gamec::lsp {

struct Recovered {
  struct SyntaxError {
    size_t offset, length;
    std::string message;
  };

  /// It may be longer than the original, and is empty if no repair helped.
  std::string text;
  /// Those that a repair may have caused are left out.
  std::vector<SyntaxError> syntaxErrors = {};
};

/// `text` is decoded.
Recovered recover(StringRef text);

/// Puts spaces in place of the statement around `offset`.
std::string withoutStatement(StringRef text, size_t offset);
/// Puts spaces in place of every import.
std::string withoutImports(StringRef text);

} // namespace gamec::lsp
