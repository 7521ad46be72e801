// The names that a board's cells may have, as far as its `positions` statements show.
#pragma once

#include "Support/LLVM.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Regex.h"

#include <optional>

namespace gamec::sema {

class CellNames {
public:
  void addName(StringRef name) { written.insert(name); }
  /// `pattern` is a regular expression for the whole of a computed name.
  void addPattern(StringRef pattern);
  void addAll(const CellNames &other);

  bool mayInclude(StringRef name) const;
  const llvm::StringSet<> &writtenNames() const { return written; }

private:
  llvm::StringSet<> written;
  std::vector<std::string> patterns;
  /// Compiled when first needed, since most games name no cell.
  mutable std::optional<llvm::Regex> computed;
};

} // namespace gamec::sema
