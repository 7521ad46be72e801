#include "Elaborate/Calls.h"
#include "Elaborate/Comprehensions.h"
#include "Elaborate/Goals.h"
#include "Elaborate/Operators.h"

#include "llvm/Support/SaveAndRestore.h"

namespace gamec::elab {

Value Evaluator::lookUp(StringRef name) {
  budget.spend((1 + scope.bound.size()) * (1 + name.size() / 16) / 16, name);
  if (const Definition *bound = scope.findBound(name))
    return bound->value;
  const Definition *declared = scope.findDeclared(name);
  const std::optional<Cell> cell = board.identified(name);
  if (declared && cell)
    fail(name, "'" + name + "' has two meanings here",
         {{declared->name, "it is defined here"},
          {{}, ("and it is a cell, which you can write as \"" + name + "\"").str()}});
  if (declared)
    return declared->value;
  if (cell)
    return *cell;
  const sema::BuiltinInfo *constant = sema::findBuiltinConstant(name);
  if (!constant)
    failUnknown(name);
  return callBuiltin(*this, constant->id, ast::Expr(ast::Expr::Kind::Call, name));
}

void Evaluator::failUnknown(StringRef name) const {
  std::vector<StringRef> known = scope.names();
  known.emplace_back("cells");
  if (board.named(name))
    fail(name, "a cell of a graph is written as a string, as in \"" + name + "\"");
  if (!board.graph && parseGridName(name) && board.size() != 0 &&
      parseGridName(board.cells.back().name))
    fail(
        name,
        "there is no cell '" + name + "' on this board" +
            (name.size() > 3 ? didYouMean(name, known) : ""),
        {{{}, "its cells go from " + board.cells.front().name + " to " + board.cells.back().name}});
  for (const CellInfo &info : board.cells)
    known.push_back(info.name);
  fail(sema::unknown("name", name, known));
}

Value Evaluator::evaluate(const ast::Expr &expr) {
  // What holds a word pays for it, so that a step is about one operation.
  if (expr.kind == ast::Expr::Kind::Integer)
    return inRange(expr.number, expr.text);
  if (expr.kind == ast::Expr::Kind::Name) {
    Value value = lookUp(expr.text);
    budget.spend(value.bulk(), expr.text);
    return value;
  }
  budget.spend(1, expr.text);
  const llvm::SaveAndRestore<size_t> deeper(nesting, nesting + 1);
  return evaluateCompound(expr);
}

Value Evaluator::evaluateCompound(const ast::Expr &expr) {
  using Kind = ast::Expr::Kind;
  switch (expr.kind) {
  case Kind::Integer:
  case Kind::Name:
    llvm_unreachable("not compound");
  case Kind::String:
    budget.spend(expr.text.size() / 4, expr.text);
    return expr.text.drop_front().drop_back().str();
  case Kind::Boolean:
    return expr.number != 0;
  case Kind::Tuple:
    return tuple(expr);
  case Kind::List:
    return evaluateList(expr);
  case Kind::Comprehension:
    return evaluateComprehension(*this, expr);
  case Kind::Filter:
    return evaluateFilter(*this, expr);
  case Kind::If:
    return evaluate(expr.operands[boolean(expr.operands[0]) ? 1 : 2]);
  case Kind::Chain:
    return evaluateChain(*this, expr);
  case Kind::Prefix:
    return evaluatePrefix(*this, expr);
  case Kind::Goal:
    return evaluateGoal(*this, expr);
  case Kind::Call:
    return evaluateCall(*this, expr);
  case Kind::AllCells:
    return allCells(expr.text);
  }
  llvm_unreachable("unknown expression");
}

Value Evaluator::tuple(const ast::Expr &expr) {
  requireFewCoordinates(expr.operands.size(), expr.text);
  budget.spend(expr.operands.size() / (inlineCoordinates + 1) * inlineCoordinates, expr.text);
  Tuple coordinates;
  for (const ast::Expr &operand : expr.operands)
    coordinates.push_back(integer(operand));
  return coordinates;
}

Value Evaluator::evaluateList(const ast::Expr &expr) {
  List list;
  list.reserve(expr.operands.size());
  for (const ast::Expr &operand : expr.operands)
    append(list, evaluate(operand), operand.text);
  return finish(std::move(list), expr.text);
}

void Evaluator::append(List &list, Value value, StringRef where) {
  budget.store(1, value.bulk(), where);
  if (const auto *inner = value.as<Shared<List>>())
    list.nesting = std::max(list.nesting, (*inner)->nesting + 1);
  if (list.nesting > limits::nesting)
    failNestedTooDeep(where);
  list.push_back(std::move(value));
}

Shared<List> Evaluator::finish(List list, StringRef where) {
  budget.store(1, 0, where);
  return share(std::move(list));
}

Shared<List> Evaluator::allCells(StringRef where) {
  board.freeze(where);
  if (!cachedCells || cachedCells->size() != board.size()) {
    List cells = *listOf(CellSet(board.size()).complement().list(), where);
    if (cells.empty())
      cells.whyEmpty = share(Note{where, "the graph has no edge"});
    cachedCells = share(std::move(cells));
  }
  return cachedCells;
}

Shared<List> Evaluator::listOf(ArrayRef<Cell> region, StringRef where) {
  budget.store(region.size(), 0, where);
  List list;
  list.assign(region.begin(), region.end());
  list.isRegion = true;
  return finish(std::move(list), where);
}

void Evaluator::warn(StringRef where, const Twine &message, ArrayRef<Note> notes) {
  if (placesWarnedOf.insert(where.data()).second)
    sources.warn(where, message, notes);
}

} // namespace gamec::elab
