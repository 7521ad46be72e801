// The tokens of Graphviz's DOT.
#pragma once

#include "Support/LLVM.h"

#include <string>

namespace gamec::graphs {

struct DotToken {
  enum class Kind { Id, Keyword, Symbol, Unclosed, End };
  Kind kind = Kind::End;
  StringRef text;
  /// An id without its quotes and escapes, a keyword in lower case, or a symbol.
  std::string value;

  bool isId() const { return kind == Kind::Id; }
  /// Whether it is this keyword or symbol.
  bool is(StringRef word) const { return !isId() && value == word; }
};

/// Takes the next token from `rest`. A character that DOT does not have is a symbol.
DotToken takeDotToken(StringRef &rest);

} // namespace gamec::graphs
