// The names that a board's cells may have, as far as its `positions` statements show.
#pragma once

#include "Support/LLVM.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Regex.h"

#include <optional>

namespace gamec::sema {

class CellNames {
public:
  void addName(StringRef name) { written.try_emplace(name, name); }
  /// `pattern` is a regular expression for the whole of a computed name.
  void addPattern(StringRef pattern);
  void addAll(const CellNames &other);

  bool mayInclude(StringRef name) const;
  /// Each with its place.
  const llvm::StringMap<StringRef> &writtenNames() const { return written; }

private:
  llvm::StringMap<StringRef> written;
  std::vector<std::string> patterns;
  /// Compiled when first needed, since most games name no cell.
  mutable std::optional<llvm::Regex> computed;
};

} // namespace gamec::sema
