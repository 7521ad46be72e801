#include "Elaborate/Evaluator.h"

namespace gamec::elab {

using ExprKind = ast::Expr::Kind;

/// Numbers stay within 32 bits, so no single operation on them can overflow 64.
static int64_t inRange(int64_t number, StringRef where) {
  if (std::abs(number) > INT32_MAX)
    fail(where, "this number is past the limit of " + Twine(INT32_MAX));
  return number;
}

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
  if (name == "cells") {
    board.freeze(name);
    if (!allCells)
      allCells = listOf(CellSet(board.size()).complement().list(), name);
    return allCells;
  }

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
  budget.spend(1, expr.text);
  switch (expr.kind) {
  case ExprKind::Integer: {
    budget.spend(expr.text.size() / 4, expr.text);
    int64_t number = 0;
    return inRange(expr.text.getAsInteger(10, number) ? INT64_MAX : number, expr.text);
  }
  case ExprKind::String:
    budget.spend(expr.text.size() / 4, expr.text);
    return expr.text.drop_front().drop_back().str();
  case ExprKind::Boolean:
    return expr.text == "true";
  case ExprKind::Name: {
    Value value = lookUp(expr.text);
    budget.spend(value.bulk(), expr.text);
    return value;
  }
  case ExprKind::Tuple: {
    constexpr size_t mostCoordinates = 16;
    if (expr.operands.size() > mostCoordinates)
      fail(expr.text, "more than the limit of " + Twine(mostCoordinates) + " coordinates");
    Tuple tuple;
    for (const ast::Expr &operand : expr.operands)
      tuple.push_back(integer(operand));
    return tuple;
  }
  case ExprKind::If:
    return evaluate(expr.operands[boolean(expr.operands[0]) ? 1 : 2]);
  case ExprKind::Chain:
    return evaluateChain(expr);
  case ExprKind::Prefix:
    return evaluatePrefix(expr);
  case ExprKind::Call:
    return evaluateCall(expr);
  case ExprKind::Filter:
    return evaluateFilter(expr);
  default:
    return evaluateList(expr);
  }
}

void Evaluator::append(List &list, Value value, StringRef where) {
  budget.spend(Budget::perElement + value.bulk(), where);
  if (const auto *inner = value.as<Shared<List>>())
    list.nesting = std::max(list.nesting, (*inner)->nesting + 1);
  if (list.nesting > limits::nesting)
    fail(where, "nested deeper than the limit of " + Twine(limits::nesting));
  list.push_back(std::move(value));
}

Shared<List> Evaluator::listOf(ArrayRef<Cell> region, StringRef where) {
  budget.spend(Budget::perElement * region.size(), where);
  List list;
  list.assign(region.begin(), region.end());
  list.isRegion = true;
  return share(std::move(list));
}

void Evaluator::bind(const ast::Binding &binding, const Value &value, StringRef where) {
  budget.spend(1 + value.bulk(), where);
  // Each name that is in scope has a frame on the stack.
  if (scope.bound.size() >= limits::nesting)
    fail(binding.names[0], "nested deeper than the limit of " + Twine(limits::nesting));
  if (!binding.isTuple)
    return scope.bound.push_back({binding.names[0], value});
  const Tuple place =
      value.as<Cell>() ? board.placeOf(*value.as<Cell>()) : get<Tuple>(value, where);
  if (place.size() != binding.names.size())
    fail(binding.names[0], "this names " + Twine(binding.names.size()) +
                               " coordinates, and the value has " + Twine(place.size()));
  for (size_t axis = 0; axis < place.size(); ++axis)
    scope.bound.push_back({binding.names[axis], place[axis]});
}

void Evaluator::forEachBinding(const ast::Expr &expr, function_ref<void()> visit, size_t next) {
  if (next == expr.bindings.size()) {
    if (expr.operands.size() == next + 1 || boolean(expr.operands.back()))
      visit();
    return;
  }
  const ast::Expr &source = expr.operands[next + 1];
  const auto values = get<Shared<List>>(evaluate(source), source.text);
  const size_t numBound = scope.bound.size();
  for (const Value &value : *values) {
    bind(expr.bindings[next], value, source.text);
    forEachBinding(expr, visit, next + 1);
    scope.bound.resize(numBound);
  }
}

Value Evaluator::evaluateList(const ast::Expr &expr) {
  List list;
  if (expr.kind == ExprKind::List) {
    for (const ast::Expr &operand : expr.operands)
      append(list, evaluate(operand), operand.text);
  } else {
    forEachBinding(expr, [&] { append(list, evaluate(expr.operands[0]), expr.text); });
  }
  return share(std::move(list));
}

Value Evaluator::evaluateFilter(const ast::Expr &expr) {
  // `{ (x, size) | ... }` reads as if it fixed the row.
  for (StringRef name : expr.bindings[0].names) {
    budget.spend((1 + scope.bound.size()) * (1 + name.size() / 16), name);
    const Definition *bound = scope.findBound(name);
    if (const Definition *hidden = bound ? bound : scope.findDeclared(name))
      fail(name, "the names before '|' are new ones, and this would hide '" + name + "'",
           {{hidden->name, "it is defined here"}});
  }
  board.freeze(expr.text);
  const size_t numBound = scope.bound.size();
  CellList cells;
  for (Cell cell : board.cells.ids()) {
    bind(expr.bindings[0], cell, expr.text);
    if (boolean(expr.operands[0]))
      cells.push_back(cell);
    scope.bound.resize(numBound);
  }
  return listOf(cells, expr.text);
}

Value Evaluator::evaluateChain(const ast::Expr &expr) {
  Value result = evaluate(expr.operands[0]);
  if (expr.words[0] == "and" && (result.as<Shared<GoalValue>>() || result.as<ShapeValue>()))
    fail(expr.words[0], "goals can be joined with 'or', but not with 'and'");
  if (expr.words[0] == "or" && !result.as<bool>()) {
    if (result.as<int64_t>())
      mismatch("a truth value", result, expr.operands[0].text);
    std::vector<Shared<GoalValue>> alternatives{toGoal(result, expr.operands[0].text)};
    for (const ast::Expr &operand : llvm::drop_begin(expr.operands))
      alternatives.push_back(goal(operand));
    return join(alternatives, expr.text);
  }
  for (size_t index = 1; index < expr.operands.size(); ++index) {
    const StringRef op = expr.words[index - 1];
    if (op != "and" && op != "or")
      result = applyOperator(op, result, evaluate(expr.operands[index]), expr, index);
    else if (get<bool>(result, expr.operands[0].text) == (op == "and"))
      result = boolean(expr.operands[index]);
  }
  return result;
}

bool Evaluator::equal(const Value &a, const Value &b, StringRef where) {
  budget.spend(1 + a.bulk(), where);
  if (a.as<Cell>() || b.as<Cell>())
    return findCell(a, where) == findCell(b, where);
  if (a.as<int64_t>())
    return *a.as<int64_t>() == get<int64_t>(b, where);
  if (a.as<bool>())
    return *a.as<bool>() == get<bool>(b, where);
  if (a.as<std::string>())
    return *a.as<std::string>() == get<std::string>(b, where);
  if (!a.as<Tuple>())
    fail(where, a.kindInWords() + " cannot be compared");
  const Tuple other = get<Tuple>(b, where);
  if (other.size() != a.as<Tuple>()->size())
    fail(where, describe(*a.as<Tuple>()) + " cannot be compared with " + describe(other));
  return *a.as<Tuple>() == other;
}

bool Evaluator::contains(const List &list, const Value &value, StringRef where) {
  if (!list.isRegion)
    return llvm::any_of(list, [&](const Value &member) { return equal(value, member, where); });
  const std::optional<Cell> cell = findCell(value, where);
  return cell && std::binary_search(
                     list.begin(), list.end(), Value(*cell),
                     [](const Value &a, const Value &b) { return *a.as<Cell>() < *b.as<Cell>(); });
}

Value Evaluator::applyOperator(StringRef op, const Value &left, const Value &right,
                               const ast::Expr &chain, size_t rightIndex) {
  const StringRef leftText = chain.text.take_front(op.begin() - chain.text.begin()).rtrim();
  const StringRef rightText = chain.operands[rightIndex].text;
  if (op == "==" || op == "!=")
    return equal(left, right, rightText) == (op == "==");
  if (op == "->" || op == "<->")
    return Edge{toCell(left, leftText), toCell(right, rightText), op == "<->"};
  if (op == "in")
    return contains(*get<Shared<List>>(right, rightText), left, rightText);
  if (op == "++" && left.as<Shared<List>>()) {
    List joined;
    for (const auto &part : {*left.as<Shared<List>>(), get<Shared<List>>(right, rightText)})
      for (const Value &value : *part)
        append(joined, value, op);
    return share(std::move(joined));
  }
  if (op == "++")
    return toText(left, leftText) + toText(right, rightText);

  const auto a = get<int64_t>(left, leftText);
  const auto b = get<int64_t>(right, rightText);
  if (op == "..") {
    budget.spend(Budget::perElement * std::max<int64_t>(b - a, 0), chain.text);
    List range;
    for (int64_t number = a; number <= b; ++number)
      range.emplace_back(number);
    return share(std::move(range));
  }
  if (op[0] == '<' || op[0] == '>')
    return a == b ? op.size() == 2 : (a < b) == (op[0] == '<');
  if (op == "/" || op == "%") {
    if (b == 0)
      fail(rightText, "division by zero");
    const int64_t remainder = (a % b + b) % b;
    return op == "%" ? remainder : (a - remainder) / b;
  }
  return inRange(op == "+" ? a + b : op == "-" ? a - b : a * b, chain.text);
}

Value Evaluator::evaluatePrefix(const ast::Expr &expr) {
  const StringRef op = expr.words[0];
  const ast::Expr &operand = expr.operands[0];
  if (op == "not")
    return !boolean(operand);
  if (op == "-")
    return -integer(operand);
  if (op == "fixed" || op == "rotated")
    return ShapeValue{get<ShapeValue>(evaluate(operand), operand.text).shape,
                      op == "fixed" ? ShapeValue::Freedom::Fixed : ShapeValue::Freedom::Rotated};
  if (op != "symmetric")
    return evaluateGoal(expr);
  const Shared<RelationValue> forwards = relation(operand);
  List both;
  both.emplace_back(forwards);
  both.emplace_back(share(RelationValue{forwards->edges.reversed(), {}}));
  return toRelation(share(std::move(both)), expr.text);
}

Value Evaluator::evaluateCall(const ast::Expr &expr) {
  const StringRef name = expr.words[0];
  constexpr StringRef functions[] = {"abs", "count", "letter", "max", "min", "step"};
  if (!llvm::is_contained(functions, name))
    fail(name, "unknown function '" + name + "'" + didYouMean(name, functions));
  if (name != "step" && name != "min" && name != "max" && expr.operands.size() != 1)
    fail(expr.text, "'" + name + "' takes one argument");
  const ast::Expr &first = expr.operands[0];
  if (name == "count")
    return static_cast<int64_t>(get<Shared<List>>(evaluate(first), first.text)->size());

  Tuple numbers;
  for (const ast::Expr &operand : expr.operands)
    numbers.push_back(integer(operand));
  if (name == "step")
    return share(RelationValue{board.step(numbers, expr.text, budget), numbers});
  if (name == "abs")
    return std::abs(numbers[0]);
  if (name == "letter") {
    if (numbers[0] < 1)
      fail(first.text, "letters count from 1, and this is " + Twine(numbers[0]));
    return nameOfColumn(numbers[0] - 1);
  }
  llvm::sort(numbers);
  return name == "min" ? numbers.front() : numbers.back();
}

} // namespace gamec::elab
