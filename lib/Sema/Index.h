// What each name of a program stands for, as the checker finds it. It is for an editor.
#pragma once

#include "Sema/Names.h"
#include "Sema/Program.h"

#include "llvm/ADT/MapVector.h"

namespace gamec::sema {

/// Every StringRef is a place.
class Index {
public:
  enum class Role : uint8_t {
    Constant,
    Shape,
    Function,
    Board,
    Game,
    Parameter,
    Variable,
    Member,
    Cell
  };
  struct Definition {
    StringRef name;
    Role role;
    /// For a function, that of its result.
    Type type;
  };
  /// One name may have several, where branches or boards differ. A definition in a later branch is
  /// also a use of the first.
  struct Use {
    StringRef name, definition;
  };

  void define(StringRef name, Role role, Type type = {}) {
    definitions.insert({name.data(), {name, role, type}});
  }
  void use(StringRef name, StringRef definition) { uses.push_back({name, definition}); }
  /// Adds a use for each meaning that `name` may have.
  void resolve(StringRef name, const Names &names);
  /// Sets `visible`, if `cursor` is in `place` and in nothing that was noted before.
  void noteScope(StringRef place, const Names &names);
  /// Adds the boards and games, and the names that only the board of a run can define.
  void finish(const Program &program, ArrayRef<std::pair<StringRef, size_t>> namesForBoards);

  llvm::MapVector<const char *, Definition> definitions;
  std::vector<Use> uses;
  /// Set if the checker passed over something, after a fault or for lack of time.
  bool mayLackUses = false;

  const char *cursor = nullptr;
  /// The definitions of the values that can be named there, the innermost first.
  std::optional<std::vector<StringRef>> visible;

private:
  void addRules(const Program &program, const ast::Rules &rules);
};

/// Whether `point` is in `place`, or just after it.
inline bool touches(StringRef place, const char *point) {
  return std::less_equal<>()(place.begin(), point) && std::less_equal<>()(point, place.end());
}

/// The whole text of the declaration of `file` that holds `point`. Empty if there is none.
StringRef declarationAt(const ast::File &file, const char *point);

} // namespace gamec::sema
