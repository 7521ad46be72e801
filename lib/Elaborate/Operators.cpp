#include "Elaborate/Operators.h"

#include "Elaborate/CellTests.h"
#include "Elaborate/Goals.h"

namespace gamec::elab {
namespace {

using ast::Operator;

/// A value and where it is written.
struct Operand {
  const Value &value;
  StringRef text;

  int64_t number() const { return get<int64_t>(value, text); }
  const List &list() const { return *get<Shared<List>>(value, text); }
};

bool equal(Evaluator &eval, const Value &a, const Value &b, StringRef where) {
  eval.budget.spend(1 + a.bulk(), where);
  if (a.as<Cell>() || b.as<Cell>())
    return eval.findCell(a, where) == eval.findCell(b, where);
  if (a.as<int64_t>())
    return *a.as<int64_t>() == get<int64_t>(b, where);
  if (a.as<bool>())
    return *a.as<bool>() == get<bool>(b, where);
  if (a.as<std::string>())
    return *a.as<std::string>() == get<std::string>(b, where);
  if (!a.as<Tuple>())
    fail(where, a.type().inWords() + " cannot be compared");
  const auto &other = get<Tuple>(b, where);
  if (other.size() != a.as<Tuple>()->size())
    fail(where, describe(*a.as<Tuple>()) + " cannot be compared with " + describe(other));
  return *a.as<Tuple>() == other;
}

bool contains(Evaluator &eval, const List &list, const Value &value, StringRef where) {
  if (!list.isRegion)
    return llvm::any_of(list,
                        [&](const Value &member) { return equal(eval, value, member, where); });
  const std::optional<Cell> cell = eval.findCell(value, where);
  return cell && std::binary_search(
                     list.begin(), list.end(), Value(*cell),
                     [](const Value &a, const Value &b) { return *a.as<Cell>() < *b.as<Cell>(); });
}

Value concatenate(Evaluator &eval, Operand left, Operand right, StringRef where) {
  if (!left.value.as<Shared<List>>()) {
    const std::string start = eval.toText(left.value, left.text);
    return start + eval.toText(right.value, right.text);
  }
  List joined;
  for (const List *part : {&left.list(), &right.list()})
    for (const Value &value : *part)
      eval.append(joined, value, where);
  if (joined.empty() && left.list().whyEmpty)
    joined.whyEmpty = right.list().whyEmpty;
  return eval.finish(std::move(joined), where);
}

Value range(Evaluator &eval, int64_t first, int64_t last, StringRef where) {
  eval.budget.store(std::max<int64_t>(last - first + 1, 0), 0, where);
  List numbers;
  numbers.reserve(std::max<int64_t>(last - first + 1, 0));
  for (int64_t number = first; number <= last; ++number)
    numbers.emplace_back(number);
  return eval.finish(std::move(numbers), where);
}

/// Of the division that rounds down.
int64_t remainderOf(int64_t dividend, int64_t divisor, StringRef where) {
  if (divisor == 0)
    fail(where, "division by zero");
  return (dividend % divisor + divisor) % divisor;
}

int64_t powerOf(int64_t base, Operand exponent, StringRef where) {
  int64_t times = exponent.number();
  if (times < 0)
    fail(exponent.text, "an exponent is 0 or more, and this is " + Twine(times));
  // Any other base passes the limit within 32 rounds.
  if (std::abs(base) <= 1 && times > 2)
    times = 2 - times % 2;
  int64_t result = 1;
  for (; times > 0; --times)
    result = inRange(result * base, where);
  return result;
}

Value memberAt(Evaluator &eval, Operand whole, Operand index) {
  auto pick = [&](const auto &members) -> Value {
    if (index.number() < 1 || index.number() > static_cast<int64_t>(members.size()))
      fail(index.text, "there is no member " + Twine(index.number()) +
                           ": they count from 1, and there are " + Twine(members.size()));
    return members[index.number() - 1];
  };
  if (whole.value.as<Tuple>() || whole.value.as<Cell>())
    return pick(eval.toTuple(whole.value, whole.text));
  Value member = pick(whole.list());
  eval.budget.spend(member.bulk(), index.text);
  return member;
}

Value apply(Evaluator &eval, const ast::Infix &infix, Operand left, Operand right,
            StringRef whole) {
  // The left one first, so that every compiler reports the same of two mistakes.
  auto onNumbers = [&](auto operation) -> Value {
    const int64_t a = left.number();
    return operation(a, right.number());
  };
  switch (infix.op) {
  case Operator::Or:
  case Operator::And:
    llvm_unreachable("these may skip an operand");
  case Operator::Equal:
    return equal(eval, left.value, right.value, right.text);
  case Operator::NotEqual:
    return !equal(eval, left.value, right.value, right.text);
  case Operator::Less:
    return onNumbers(std::less());
  case Operator::LessOrEqual:
    return onNumbers(std::less_equal());
  case Operator::Greater:
    return onNumbers(std::greater());
  case Operator::GreaterOrEqual:
    return onNumbers(std::greater_equal());
  case Operator::In:
    return contains(eval, right.list(), left.value, right.text);
  case Operator::OneWay:
  case Operator::BothWays:
    return Edge{eval.toCell(left.value, left.text), eval.toCell(right.value, right.text),
                infix.op == Operator::BothWays};
  case Operator::Range:
    return onNumbers([&](int64_t a, int64_t b) { return range(eval, a, b, whole); });
  case Operator::Concatenate:
    return concatenate(eval, left, right, infix.text);
  case Operator::Add:
    return onNumbers([&](int64_t a, int64_t b) { return inRange(a + b, whole); });
  case Operator::Subtract:
    return onNumbers([&](int64_t a, int64_t b) { return inRange(a - b, whole); });
  case Operator::Multiply:
    return onNumbers([&](int64_t a, int64_t b) { return inRange(a * b, whole); });
  case Operator::Divide:
    return onNumbers([&](int64_t a, int64_t b) { return (a - remainderOf(a, b, right.text)) / b; });
  case Operator::Remainder:
    return onNumbers([&](int64_t a, int64_t b) { return remainderOf(a, b, right.text); });
  case Operator::Power:
    return powerOf(left.number(), right, whole);
  case Operator::Index:
    return memberAt(eval, left, right);
  }
  llvm_unreachable("unknown operator");
}

/// A chain of `and` or of `or`, on truth values or on goals as its first operand decides.
Value evaluateConnective(Evaluator &eval, const ast::Expr &chain, const Value &first) {
  const bool isAnd = chain.infixes[0].op == Operator::And;
  const StringRef firstText = chain.operands[0].text;
  const auto rest = llvm::drop_begin(chain.operands);
  if (first.as<bool>() || first.as<int64_t>()) {
    auto decides = [&](const ast::Expr &operand) {
      eval.budget.spend(operand.operands.empty() ? 1 : 0, operand.text);
      return eval.boolean(operand) != isAnd;
    };
    return (get<bool>(first, firstText) != isAnd || llvm::any_of(rest, decides)) != isAnd;
  }
  std::vector<Shared<GoalValue>> parts{toGoal(eval, first, firstText)};
  for (const ast::Expr &operand : rest)
    parts.push_back(toGoal(eval, eval.evaluate(operand), operand.text));
  return isAnd ? atLeast(eval, parts.size(), parts, chain.text) : eitherOf(eval, parts, chain.text);
}

} // namespace

Value evaluateChain(Evaluator &eval, const ast::Expr &chain) {
  Value result = eval.evaluate(chain.operands[0]);
  if (ast::isLogical(chain))
    return evaluateConnective(eval, chain, result);
  eval.budget.spend(chain.infixes.size() - 1, chain.text);
  for (size_t index = 0; index < chain.infixes.size(); ++index) {
    const ast::Infix &infix = chain.infixes[index];
    const ast::Expr &right = chain.operands[index + 1];
    result = apply(eval, infix, {result, infix.leftText}, {eval.evaluate(right), right.text},
                   chain.text);
  }
  return result;
}

Value evaluatePrefix(Evaluator &eval, const ast::Expr &expr) {
  const ast::Expr &operand = expr.operands[0];
  auto shapeWith = [&](ShapeValue::Freedom freedom) {
    return ShapeValue{get<ShapeValue>(eval.evaluate(operand), operand.text).shape, freedom};
  };
  switch (expr.prefix) {
  case ast::Prefix::Not:
    return negate(eval, eval.evaluate(operand), operand.text);
  case ast::Prefix::Negate:
    return -eval.integer(operand);
  case ast::Prefix::Symmetric:
    return eval.symmetric(eval.relation(operand), expr.text);
  case ast::Prefix::Fixed:
    return shapeWith(ShapeValue::Freedom::Fixed);
  case ast::Prefix::Rotated:
    return shapeWith(ShapeValue::Freedom::Rotated);
  }
  llvm_unreachable("unknown operator");
}

} // namespace gamec::elab
