// What the names of a program may stand for at one place in it. Elaborate/Scope.h is the same for a
// run, where every answer is certain.
#pragma once

#include "Sema/CellNames.h"
#include "Sema/Type.h"

namespace gamec::sema {

struct Symbol {
  /// Where it is defined.
  StringRef name;
  Type type;
  /// False after the branch that defines it.
  bool isCertain = true;
};

struct Global : Symbol {
  size_t file = 0;
  /// False for a constant until the checker has passed it.
  bool isReached = true;
};

/// What a board or game defines, for itself and those that build on it.
struct Body {
  const Body *base = nullptr;
  /// How many it builds on.
  size_t depth = 0;
  /// It builds on something that could not be checked, so any name may be defined.
  bool isOpen = false;
  llvm::StringMap<Symbol> members;
  CellNames cells;

  const Symbol *findMember(StringRef name) const;
  bool mayHaveCell(StringRef name) const;
};

struct Names {
  const llvm::StringMap<Global> &globals;
  size_t file = 0;
  /// Of a board or game.
  llvm::StringMap<Symbol> parameters = {};
  /// None in a constant, a function, a default or the arguments of a base.
  const Body *body = nullptr;
  /// By `for`, `|` or a function's parameters, the innermost last.
  std::vector<Symbol> bound = {};
  bool isInFunction = false;

  const Global *findGlobal(StringRef name) const;
  /// The definition that `name` has here whichever branches are taken, if there is one.
  const Symbol *findCertain(StringRef name) const;
  /// None if it can mean nothing here.
  std::optional<Type> typeOf(StringRef name) const;
  /// For suggestions, in order.
  std::vector<StringRef> all() const;
};

} // namespace gamec::sema
