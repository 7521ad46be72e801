#include "Elaborate/Comprehensions.h"

namespace gamec::elab {

static void bind(Evaluator &eval, const ast::Binding &binding, const Value &value,
                 StringRef where) {
  std::vector<Definition> &bound = eval.scope.bound;
  eval.budget.spend(1 + value.bulk(), where);
  // Each name that is in scope has a frame on the stack.
  if (bound.size() >= limits::nesting)
    failNestedTooDeep(binding.names[0]);
  if (!binding.isTuple)
    return bound.push_back({binding.names[0], value});
  const Tuple &place =
      value.as<Cell>() ? eval.board.placeOf(*value.as<Cell>()) : get<Tuple>(value, where);
  if (place.size() != binding.names.size())
    fail(binding.names[0], "this names " + Twine(binding.names.size()) +
                               " coordinates, and the value has " + Twine(place.size()));
  for (size_t axis = 0; axis < place.size(); ++axis)
    bound.push_back({binding.names[axis], place[axis]});
}

static void bindFrom(Evaluator &eval, const ast::Expr &expr, size_t next,
                     function_ref<void()> visit) {
  if (next == expr.bindings.size()) {
    if (expr.operands.size() == next + 1 || eval.boolean(expr.operands.back()))
      visit();
    return;
  }
  const ast::Expr &source = expr.operands[next + 1];
  const Shared<List> values = eval.list(source);
  const size_t numBound = eval.scope.bound.size();
  for (const Value &value : *values) {
    bind(eval, expr.bindings[next], value, source.text);
    bindFrom(eval, expr, next + 1, visit);
    eval.scope.bound.resize(numBound);
  }
}

void forEachBinding(Evaluator &eval, const ast::Expr &comprehension, function_ref<void()> visit) {
  bindFrom(eval, comprehension, 0, visit);
}

Value evaluateComprehension(Evaluator &eval, const ast::Expr &comprehension) {
  List list;
  forEachBinding(eval, comprehension, [&] {
    eval.append(list, eval.evaluate(comprehension.operands[0]), comprehension.text);
  });
  return share(std::move(list));
}

Value evaluateFilter(Evaluator &eval, const ast::Expr &filter) {
  Scope &scope = eval.scope;
  // `{ (x, size) | ... }` reads as if it fixed the row.
  for (StringRef name : filter.bindings[0].names) {
    eval.budget.spend((1 + scope.bound.size()) * (1 + name.size() / 16), name);
    const Definition *bound = scope.findBound(name);
    if (const Definition *hidden = bound ? bound : scope.findDeclared(name))
      fail(name, "the names before '|' are new ones, and this would hide '" + name + "'",
           {{hidden->name, "it is defined here"}});
  }
  eval.board.freeze(filter.text);
  const size_t numBound = scope.bound.size();
  CellList cells;
  for (Cell cell : eval.board.cells.ids()) {
    bind(eval, filter.bindings[0], cell, filter.text);
    if (eval.boolean(filter.operands[0]))
      cells.push_back(cell);
    scope.bound.resize(numBound);
  }
  return eval.listOf(cells, filter.text);
}

} // namespace gamec::elab
