#include "Syntax/Ast.h"

#include "llvm/ADT/StringSet.h"

namespace gamec::ast {

Expr::Expr(Kind kind, StringRef text, std::vector<Expr> operands)
    : kind(kind), text(text), operands(std::move(operands)) {}

void forEachFreeName(const Expr &expr, function_ref<void(StringRef)> visit) {
  if (expr.kind == Expr::Kind::Name)
    return visit(expr.text);
  llvm::StringSet<> bound;
  auto visitUnbound = [&](StringRef name) {
    if (bound.count(name) == 0)
      visit(name);
  };
  auto bind = [&](const Binding &binding) {
    bound.insert(binding.names.begin(), binding.names.end());
  };
  bind(expr.pattern);
  auto condition = expr.conditions.begin();
  for (size_t index = 0; index < expr.generators.size(); ++index) {
    forEachFreeName(expr.generators[index].values, visitUnbound);
    bind(expr.generators[index].binding);
    for (; condition != expr.conditions.end() && condition->written == index; ++condition)
      forEachFreeName(condition->test, visitUnbound);
  }
  for (const Expr &operand : expr.operands)
    forEachFreeName(operand, bound.empty() ? visit : visitUnbound);
}

} // namespace gamec::ast
