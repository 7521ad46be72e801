// A goal in its author's words, for `show`.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

class GoalWords {
public:
  explicit GoalWords(Evaluator &evaluator) : eval(evaluator) {}

  /// Notes that `name` is about to be defined as the goal or shape `expr`.
  void define(StringRef name, const ast::Expr &expr);
  /// As in "line of k, where k = 5".
  std::string describe(const ast::Expr &goal);

private:
  /// Entries such as "k = 5".
  using Glossary = std::vector<std::string>;

  void explainNames(const ast::Expr &expr, Glossary &glossary);

  Evaluator &eval;
  /// By the place of the definition. Each is made there, while its parameters are in scope.
  llvm::DenseMap<const char *, Glossary> glossaries;
};

} // namespace gamec::elab
