// What can be wrong with a program, worded once for the checker and for the evaluator.
#pragma once

#include "Sema/Program.h"
#include "Sema/Type.h"

#include <variant>

namespace gamec::sema {

struct Mistake {
  StringRef where;
  std::string message;
  std::vector<Note> notes = {};
  /// `where` is a name that has no definition, perhaps for want of an import.
  bool isUnknownName = false;
};

/// `what` is "name", "function", ...
Mistake unknown(StringRef what, StringRef name, ArrayRef<StringRef> known);
Mistake unknownFunction(const Program &program, StringRef name, size_t file);
Mistake redefined(StringRef name, StringRef first);
/// A name before '|' that is in use.
Mistake hides(StringRef name, StringRef definition);
Mistake notAGoal(StringRef where, Type found);
std::optional<Mistake> checkLayout(StringRef name);

/// What is wrong with the base of `rules`, the cycles aside, if anything is.
std::optional<Mistake> checkBase(const Program &program, const ast::Rules &rules);
/// The index of the parameter of `rules` that `name` means, or else the mistake at `where`.
std::variant<size_t, Mistake> findParameter(const ast::Rules &rules, StringRef name,
                                            StringRef where);
/// For each argument that `user` gives to `base`, the index of its parameter.
std::variant<std::vector<size_t>, Mistake> matchArguments(const ast::Rules &user,
                                                          const ast::Rules &base);
/// `use` is empty for the game that the command line takes.
Mistake needsValue(const ast::Rules &rules, const ast::Parameter &parameter, StringRef use);

/// What is wrong with the number of arguments of `call`, if anything is.
std::optional<Mistake> checkCount(const ast::Expr &call, size_t fewest, size_t most);
std::optional<Mistake> checkCount(const ast::Expr &call, const ast::Function &function);

} // namespace gamec::sema
