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

class Scope {
public:
  void addGlobal(StringRef name, Value value);
  void addMember(StringRef name, Value value);

  bool isInFunction() const { return startOfCall.has_value(); }
  const Definition *findGlobal(StringRef name) const;
  const Definition *findBound(StringRef name) const;
  /// A parameter, a member or a global, in that order. In a function, a global or else a member.
  const Definition *findDeclared(StringRef name) const;
  /// The same with no complaint about a name that has two meanings.
  const Definition *findPlainly(StringRef name) const;
  /// All that these can find, sorted.
  std::vector<StringRef> names() const;

  /// While it exists, the scope is that of a function of `file`: it sees the board's members, but
  /// not the parameters and bound names of its caller.
  class Call {
  public:
    Call(Scope &scope, size_t file);
    Call(const Call &) = delete;
    ~Call();

  private:
    Scope &scope;
    const size_t callersFile;
    const std::optional<size_t> callersStart;
  };

  /// Bound by `for`, `|` or a call, the innermost last.
  std::vector<Definition> bound;
  llvm::StringMap<Definition> parameters;
  llvm::StringMap<Definition> globals;
  /// Code sees the globals of its own file and of those loaded before, never those of its importer.
  size_t file = 0;
  size_t body = 0;

private:
  /// Defined in the body being run, or in one that it builds on.
  llvm::StringMap<Definition> members;
  /// In a function, where its own names start in `bound`.
  std::optional<size_t> startOfCall;
};

} // namespace gamec::elab
