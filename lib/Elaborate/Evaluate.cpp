#include "Elaborate/Calls.h"
#include "Elaborate/Comprehensions.h"
#include "Elaborate/Goals.h"
#include "Elaborate/Operators.h"

namespace gamec::elab {

Value Evaluator::lookUp(StringRef name) {
  budget.spend((1 + scope.bound.size()) * (1 + name.size() / 16) / 4, name);
  if (const Definition *bound = scope.findBound(name))
    return bound->value;
  const Definition *declared = scope.findDeclared(name);
  const std::optional<Cell> cell = board.named(name);
  if (declared && cell)
    fail(name, "'" + name + "' has two meanings here",
         {{declared->name, "it is defined here"},
          {{}, ("and it is a cell, which you can write as \"" + name + "\"").str()}});
  if (declared)
    return declared->value;
  if (cell)
    return *cell;
  if (name != "cells")
    failUnknown(name);
  board.freeze(name);
  if (!allCells)
    allCells = listOf(CellSet(board.size()).complement().list(), name);
  return allCells;
}

void Evaluator::failUnknown(StringRef name) const {
  std::vector<StringRef> known = scope.names();
  known.emplace_back("cells");
  if (parseGridName(name) && board.size() != 0 && parseGridName(board.cells.back().name))
    fail(
        name,
        "there is no cell '" + name + "' on this board" +
            (name.size() > 3 ? didYouMean(name, known) : ""),
        {{{}, "its cells go from " + board.cells.front().name + " to " + board.cells.back().name}});
  for (const CellInfo &info : board.cells)
    known.push_back(info.name);
  throw Mistake{name, ("unknown name '" + name + "'" + didYouMean(name, known)).str(), {}, true};
}

Value Evaluator::evaluate(const ast::Expr &expr) {
  using Kind = ast::Expr::Kind;
  budget.spend(1, expr.text);
  switch (expr.kind) {
  case Kind::Integer:
    budget.spend(expr.text.size() / 4, expr.text);
    return inRange(expr.number, expr.text);
  case Kind::String:
    budget.spend(expr.text.size() / 4, expr.text);
    return expr.text.drop_front().drop_back().str();
  case Kind::Boolean:
    return expr.number != 0;
  case Kind::Name: {
    Value value = lookUp(expr.text);
    budget.spend(value.bulk(), expr.text);
    return value;
  }
  case Kind::Tuple:
    return evaluateTuple(expr);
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
  }
  llvm_unreachable("unknown expression");
}

Value Evaluator::evaluateTuple(const ast::Expr &expr) {
  requireFewCoordinates(expr.operands.size(), expr.text);
  Tuple tuple;
  for (const ast::Expr &operand : expr.operands)
    tuple.push_back(integer(operand));
  return tuple;
}

Value Evaluator::evaluateList(const ast::Expr &expr) {
  List list;
  list.reserve(expr.operands.size());
  for (const ast::Expr &operand : expr.operands)
    append(list, evaluate(operand), operand.text);
  return share(std::move(list));
}

void Evaluator::append(List &list, Value value, StringRef where) {
  budget.spend(Budget::perElement + value.bulk(), where);
  if (const auto *inner = value.as<Shared<List>>())
    list.nesting = std::max(list.nesting, (*inner)->nesting + 1);
  if (list.nesting > limits::nesting)
    failNestedTooDeep(where);
  list.push_back(std::move(value));
}

Shared<List> Evaluator::listOf(ArrayRef<Cell> region, StringRef where) {
  budget.spend(Budget::perElement * region.size(), where);
  List list;
  list.assign(region.begin(), region.end());
  list.isRegion = true;
  return share(std::move(list));
}

void Evaluator::warn(StringRef where, const Twine &message, ArrayRef<Note> notes) {
  if (placesWarnedOf.insert(where.data()).second)
    sources.warn(where, message, notes);
}

} // namespace gamec::elab
