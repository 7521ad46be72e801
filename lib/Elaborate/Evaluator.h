// The values of expressions, and the conversions that give the language its types.
#pragma once

#include "Elaborate/Board.h"
#include "Elaborate/Obstacles.h"
#include "Elaborate/Scope.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec::elab {

class Evaluator {
public:
  Evaluator(Sources &sources, const sema::Program &program) : sources(sources), program(program) {}

  Value evaluate(const ast::Expr &expr);
  Value lookUp(StringRef name);

  // Each evaluates an expression that must be of one type.
  int64_t integer(const ast::Expr &expr) { return get<int64_t>(evaluate(expr), expr.text); }
  bool boolean(const ast::Expr &expr) { return get<bool>(evaluate(expr), expr.text); }
  std::string text(const ast::Expr &expr) { return toText(evaluate(expr), expr.text); }
  Shared<List> list(const ast::Expr &expr) { return get<Shared<List>>(evaluate(expr), expr.text); }
  CellList region(const ast::Expr &expr) { return toRegion(evaluate(expr), expr.text); }
  Shared<RelationValue> relation(const ast::Expr &expr) {
    return toRelation(evaluate(expr), expr.text);
  }
  Shared<graphs::Graph> graph(const ast::Expr &expr) {
    return get<Shared<graphs::Graph>>(evaluate(expr), expr.text);
  }
  /// The tuple of the operands of `expr`.
  Value tuple(const ast::Expr &expr);
  Value argument(const ast::Parameter &parameter, const ast::Expr &expr);

  std::string toText(const Value &value, StringRef where);
  /// None for coordinates or a name that are not on the board.
  std::optional<Cell> findCell(const Value &value, StringRef where);
  Cell toCell(const Value &value, StringRef where);
  /// A tuple, or the coordinates of a cell.
  const Tuple &toTuple(const Value &value, StringRef where) const;
  CellList toRegion(const Value &value, StringRef where);
  Shared<RelationValue> toRelation(const Value &value, StringRef where);
  Shared<RelationValue> symmetric(const Shared<RelationValue> &relation, StringRef where);
  /// Visits what a list holds, through all lists inside it, or else the value itself.
  void forEachLeaf(const Value &value, StringRef where, function_ref<void(const Value &)> visit);

  /// Stores an element of a list.
  void append(List &list, Value value, StringRef where);
  Shared<List> finish(List list, StringRef where);
  Shared<List> listOf(ArrayRef<Cell> region, StringRef where);
  Shared<List> allCells(StringRef where);

  /// Warns once for a place, however often it is evaluated.
  void warn(StringRef where, const Twine &message, ArrayRef<Note> notes);

  Sources &sources;
  const sema::Program &program;
  Board board;
  Budget budget;
  Scope scope;
  ObstacleFinder obstacles;
  /// Of the expressions being evaluated, through all calls.
  size_t nesting = 0;

private:
  [[noreturn]] void failUnknown(StringRef name) const;
  Value evaluateCompound(const ast::Expr &expr);
  Value evaluateList(const ast::Expr &expr);

  /// The value of `cells`, once asked for.
  Shared<List> cachedCells;
  llvm::DenseSet<const char *> placesWarnedOf;
};

} // namespace gamec::elab
