#include "Syntax/Ast.h"

#include "llvm/ADT/StringExtras.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::ast {

Expr::Expr(Kind kind, StringRef text, std::vector<Expr> operands)
    : kind(kind), text(text), operands(std::move(operands)) {}

bool isLogical(const Expr &expr) {
  if (expr.kind == Expr::Kind::Chain)
    return expr.infixes[0].op == Operator::And || expr.infixes[0].op == Operator::Or;
  return expr.kind == Expr::Kind::If ||
         (expr.kind == Expr::Kind::Prefix && expr.prefix == Prefix::Not);
}

/// `binders` counts, for each name, the bindings of it that are in scope.
static void visitFreeNames(const Expr &expr, llvm::StringMap<int> &binders,
                           function_ref<void(StringRef)> visit) {
  if (expr.kind == Expr::Kind::Name && binders.lookup(expr.text) == 0)
    visit(expr.text);
  auto count = [&](const Binding &binding, int change) {
    for (StringRef name : binding.names)
      binders[name] += change;
  };
  count(expr.pattern, 1);
  auto condition = expr.conditions.begin();
  for (size_t index = 0; index < expr.generators.size(); ++index) {
    visitFreeNames(expr.generators[index].values, binders, visit);
    count(expr.generators[index].binding, 1);
    for (; condition != expr.conditions.end() && condition->written == index; ++condition)
      visitFreeNames(condition->test, binders, visit);
  }
  for (const Expr &operand : expr.operands)
    visitFreeNames(operand, binders, visit);
  for (const Generator &generator : expr.generators)
    count(generator.binding, -1);
  count(expr.pattern, -1);
}

void forEachFreeName(const Expr &expr, function_ref<void(StringRef)> visit) {
  llvm::StringMap<int> binders;
  visitFreeNames(expr, binders, visit);
}

std::string commentOn(StringRef file, StringRef name) {
  StringRef before = file.take_front(name.data() - file.data());
  const StringRef lead = before.substr(before.rfind('\n') + 1);
  if (lead.find_first_of("({;=") != StringRef::npos)
    return "";
  std::vector<StringRef> lines;
  for (before = before.drop_back(lead.size()); before.consume_back("\n");) {
    const StringRef whole = before.substr(before.rfind('\n') + 1);
    StringRef line = whole.ltrim();
    if (!line.consume_front("///"))
      break;
    lines.push_back(line.trim());
    before = before.drop_back(whole.size());
  }
  return llvm::join(llvm::reverse(lines), "\n");
}

} // namespace gamec::ast
