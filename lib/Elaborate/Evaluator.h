// Expressions: their values, and the conversions that give the language its types.
#pragma once

#include "Elaborate/Board.h"
#include "Elaborate/Obstacles.h"
#include "Elaborate/Scope.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec::elab {

class Evaluator {
public:
  explicit Evaluator(const Sources &sources) : sources(sources) {}

  Value evaluate(const ast::Expr &expr);

  // Each evaluates an expression that must be of one type.
  int64_t integer(const ast::Expr &expr) { return get<int64_t>(evaluate(expr), expr.text); }
  bool boolean(const ast::Expr &expr) { return get<bool>(evaluate(expr), expr.text); }
  std::string text(const ast::Expr &expr) { return toText(evaluate(expr), expr.text); }
  CellList region(const ast::Expr &expr) { return toRegion(evaluate(expr), expr.text); }
  Shared<RelationValue> relation(const ast::Expr &expr) {
    return toRelation(evaluate(expr), expr.text);
  }
  Shared<GoalValue> goal(const ast::Expr &expr) { return toGoal(evaluate(expr), expr.text); }

  /// Calls `visit` once for each way to bind the names of a comprehension.
  void forEachBinding(const ast::Expr &comprehension, function_ref<void()> visit, size_t next = 0);
  std::string toText(const Value &value, StringRef where);
  Shared<List> listOf(ArrayRef<Cell> region, StringRef where);

  template <typename T>
  T get(const Value &value, StringRef where) const {
    if (const T *content = value.as<T>())
      return *content;
    mismatch(Value(T()).kindInWords(), value, where);
  }

  /// Warns once for a place, however often it is evaluated.
  void warn(StringRef where, const Twine &message, ArrayRef<Note> notes);

  const Sources &sources;
  Board board;
  Budget budget;
  Scope scope;

private:
  [[noreturn]] static void mismatch(const Twine &wanted, const Value &value, StringRef where);
  Value lookUp(StringRef name);
  Value evaluateList(const ast::Expr &expr);
  Value evaluateFilter(const ast::Expr &expr);
  Value evaluateChain(const ast::Expr &expr);
  Value evaluatePrefix(const ast::Expr &expr);
  Value evaluateCall(const ast::Expr &expr);
  Value evaluateGoal(const ast::Expr &expr);
  Value applyOperator(StringRef op, const Value &left, const Value &right, const ast::Expr &chain,
                      size_t rightIndex);
  Shared<GoalValue> goalOf(GoalTerm term, StringRef where);
  void warnOfNestedSets(const Value &cells, const ast::Expr &source);
  GoalTerm evaluateLine(const ast::Expr &expr);
  bool contains(const List &list, const Value &value, StringRef where);
  void bind(const ast::Binding &binding, const Value &value, StringRef where);
  bool equal(const Value &a, const Value &b, StringRef where);

  /// None for coordinates or a name that are not on the board.
  std::optional<Cell> findCell(const Value &value, StringRef where);
  Cell toCell(const Value &value, StringRef where);
  CellList toRegion(const Value &value, StringRef where);
  Shared<RelationValue> toRelation(const Value &value, StringRef where);
  Shared<GoalValue> toGoal(const Value &value, StringRef where);
  /// The goal that is met when one of `alternatives` is.
  Shared<GoalValue> join(ArrayRef<Shared<GoalValue>> alternatives, StringRef where);
  /// Stores an element of a list.
  void append(List &list, Value value, StringRef where);
  /// Visits what a list holds, through all lists inside it, or else the value itself.
  void forEachLeaf(const Value &value, StringRef where, function_ref<void(const Value &)> visit);

  /// The value of `cells`, once asked for.
  Shared<List> allCells;
  ObstacleFinder obstacles;
  llvm::DenseSet<const char *> placesWarnedOf;
};

} // namespace gamec::elab
