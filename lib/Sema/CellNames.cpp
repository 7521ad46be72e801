#include "Sema/CellNames.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::sema {

void CellNames::addPattern(StringRef pattern) {
  constexpr size_t longest = 100;
  constexpr size_t most = 8;
  if (llvm::is_contained(patterns, pattern))
    return;
  patterns.push_back(pattern.str());
  // Matching must stay cheap, and a guess that is too wide only misses a fault.
  if (pattern.size() > longest || patterns.size() > most)
    patterns = {".*"};
  computed.reset();
}

void CellNames::addAll(const CellNames &other) {
  for (const auto &entry : other.written)
    addName(entry.second);
  for (const std::string &pattern : other.patterns)
    addPattern(pattern);
}

bool CellNames::mayInclude(StringRef name) const {
  if (written.count(name) != 0)
    return true;
  if (patterns.empty())
    return false;
  if (!computed)
    computed.emplace("^(" + llvm::join(patterns, "|") + ")$");
  return computed->match(name);
}

} // namespace gamec::sema
