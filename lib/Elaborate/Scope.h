// What the names of a program stand for at one point of its elaboration.
#pragma once

#include "Elaborate/Value.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::elab {

struct Definition {
  StringRef name;
  Value value;
  /// The index of its file if it is global, and else of its board or game in the order they run.
  size_t owner = 0;
};

/// Fails because `name` was defined before, at `first`.
[[noreturn]] void failRedefined(StringRef name, StringRef first);

class Scope {
public:
  void addGlobal(StringRef name, Value value);
  void addMember(StringRef name, Value value);

  const Definition *findBound(StringRef name) const;
  /// A parameter, a member or a global, in that order.
  const Definition *findDeclared(StringRef name) const;
  /// All that the two can find, sorted.
  std::vector<StringRef> names() const;

  /// Bound by `for` or `|`, the innermost last.
  std::vector<Definition> bound;
  llvm::StringMap<Definition> parameters;
  llvm::StringMap<Definition> globals;
  /// Code sees the globals of its own file and of those loaded before, never those of its importer.
  size_t file = 0;
  size_t body = 0;

private:
  /// Defined in the body being run, or in one that it builds on.
  llvm::StringMap<Definition> members;
};

} // namespace gamec::elab
