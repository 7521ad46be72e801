#include "Elaborate/Comprehensions.h"

#include "Elaborate/Calls.h"

namespace gamec::elab {
namespace {

void bind(Evaluator &eval, const ast::Binding &binding, const Value &value, StringRef where) {
  std::vector<Definition> &bound = eval.scope.bound;
  eval.budget.spend(1 + value.bulk(), where);
  // Each name that is in scope has a frame on the stack.
  if (bound.size() >= limits::nesting)
    failNestedTooDeep(binding.names[0]);
  if (!binding.isTuple)
    return bound.push_back({binding.names[0], value});
  auto takeApart = [&](const auto &parts, StringRef what) {
    if (parts.size() != binding.names.size())
      fail(binding.names[0], "this names " + Twine(binding.names.size()) + " " + what +
                                 ", and the value has " + Twine(parts.size()));
    for (size_t index = 0; index < parts.size(); ++index) {
      bound.push_back({binding.names[index], parts[index]});
      eval.budget.spend(bound.back().value.bulk() + index / inlineCoordinates, where);
    }
  };
  if (const auto *list = value.as<Shared<List>>())
    takeApart(**list, "members");
  else
    takeApart(eval.toTuple(value, where), "coordinates");
}

bool isTrue(Evaluator &eval, const ast::Expr &condition) {
  const Budget::Temporaries temporaries(eval.budget);
  return eval.boolean(condition);
}

/// Gives `consumer` the members of a list, without storing those of a range or of a function that
/// finds them one by one. Returns List::whyEmpty.
Shared<Note> feed(Evaluator &eval, const ast::Expr &expr, const Consumer &consumer) {
  if (expr.kind == ast::Expr::Kind::Chain && expr.infixes[0].op == ast::Operator::Range) {
    int64_t number = eval.integer(expr.operands[0]);
    const int64_t last = eval.integer(expr.operands[1]);
    eval.budget.require(std::max<int64_t>(last - number, 0), expr.text);
    while (number <= last && consumer.take(eval.budget, [&] { return Value(number); }))
      ++number;
    return nullptr;
  }
  const Value value = expr.kind == ast::Expr::Kind::Call ? evaluateCall(eval, expr, &consumer)
                                                         : eval.evaluate(expr);
  const List &list = *get<Shared<List>>(value, expr.text);
  for (const Value &member : list)
    if (!consumer.take(eval.budget, [&]() -> const Value & { return member; }))
      break;
  return list.whyEmpty;
}

/// The nested loops of one comprehension. A condition is tried as soon as its names are bound,
/// which can skip whole loops. Only a plain true or false counts there. If it fails or changes the
/// board, it waits for the place where it is written, which the loops may never reach.
class Loops {
public:
  Loops(Evaluator &eval, const ast::Expr &comprehension, Consumer::Members members,
        function_ref<bool()> visit)
      : eval(eval), expr(comprehension), members(members), visit(visit),
        states(expr.conditions.size(), State::Untried) {}

  /// Returns List::whyEmpty.
  Shared<Note> run() {
    enter(0);
    return wasVisited ? nullptr : whyEmpty;
  }

private:
  enum class State : uint8_t { Untried, Holds, Waits };

  /// Returns whether to go on.
  bool enter(size_t level) {
    if (level == expr.generators.size()) {
      wasVisited = true;
      return visit();
    }
    const ast::Generator &generator = expr.generators[level];
    const size_t numBound = eval.scope.bound.size();
    bool goesOn = true;
    auto iterate = [&](const Value &value) {
      bind(eval, generator.binding, value, generator.values.text);
      goesOn = !conditionsHold(level) || enter(level + 1);
      eval.scope.bound.resize(numBound);
      return goesOn;
    };
    if (Shared<Note> reason = feed(eval, generator.values, {iterate, members}))
      whyEmpty = std::move(reason);
    return goesOn;
  }

  bool conditionsHold(size_t level) {
    eval.budget.spend(states.size() / 4, expr.text);
    for (size_t index = 0; index < states.size(); ++index) {
      const ast::Condition &condition = expr.conditions[index];
      State &state = states[index];
      if (condition.written == level) {
        if (state != State::Holds && !isTrue(eval, condition.test))
          return false;
      } else if (condition.earliest == level && state != State::Waits) {
        const std::optional<bool> result = tryEarly(condition.test);
        state = result ? State::Holds : State::Waits;
        if (result == false)
          return false;
      }
    }
    return true;
  }

  std::optional<bool> tryEarly(const ast::Expr &test) {
    constexpr uint64_t stepsForAMistake = 100'000;
    Budget::Aside aside(eval.budget);
    if (aside.isUsedUp())
      return std::nullopt;
    const Board::Uses uses = eval.board.uses;
    const size_t numBound = eval.scope.bound.size();
    try {
      const bool result = isTrue(eval, test);
      if (eval.board.uses.count() == uses.count())
        return result;
    } catch (const Mistake &) {
      aside.forfeit(stepsForAMistake);
      eval.scope.bound.resize(numBound);
    }
    eval.board.uses = uses;
    return std::nullopt;
  }

  Evaluator &eval;
  const ast::Expr &expr;
  const Consumer::Members members;
  const function_ref<bool()> visit;
  /// Of each condition, under the present bindings.
  SmallVector<State> states;
  bool wasVisited = false;
  Shared<Note> whyEmpty;
};

} // namespace

void forEachBinding(Evaluator &eval, const ast::Expr &comprehension, function_ref<void()> visit) {
  auto visitAll = [&] {
    visit();
    return true;
  };
  Loops(eval, comprehension, Consumer::Members::AreDropped, visitAll).run();
}

Shared<Note> forEachMember(Evaluator &eval, const ast::Expr &expr,
                           function_ref<bool(const Value &)> visit) {
  auto visitPaid = [&](const Value &member) {
    eval.budget.spend(1, expr.text);
    return visit(member);
  };
  if (expr.kind != ast::Expr::Kind::Comprehension)
    return feed(eval, expr, {visitPaid, Consumer::Members::AreDropped});
  auto visitElement = [&] { return visit(eval.evaluate(expr.operands[0])); };
  return Loops(eval, expr, Consumer::Members::AreDropped, visitElement).run();
}

Value evaluateComprehension(Evaluator &eval, const ast::Expr &comprehension) {
  List list;
  auto addElement = [&] {
    eval.append(list, eval.evaluate(comprehension.operands[0]), comprehension.text);
    return true;
  };
  list.whyEmpty = Loops(eval, comprehension, Consumer::Members::AreKept, addElement).run();
  return eval.finish(std::move(list), comprehension.text);
}

Value evaluateFilter(Evaluator &eval, const ast::Expr &filter) {
  Scope &scope = eval.scope;
  // `{ (x, size) | ... }` reads as if it fixed the row. A function cannot know its board's names.
  for (StringRef name : filter.pattern.names) {
    eval.budget.spend((1 + scope.bound.size()) * (1 + name.size() / 16), name);
    const Definition *hidden = scope.findBound(name);
    if (!hidden)
      hidden = scope.isInFunction() ? scope.findGlobal(name) : scope.findDeclared(name);
    if (hidden)
      fail(sema::hides(name, hidden->name));
  }
  eval.board.freeze(filter.text);
  const size_t numBound = scope.bound.size();
  CellList cells;
  for (Cell cell : eval.board.cells.ids()) {
    bind(eval, filter.pattern, cell, filter.text);
    if (isTrue(eval, filter.operands[0]))
      cells.push_back(cell);
    scope.bound.resize(numBound);
  }
  return eval.listOf(cells, filter.text);
}

} // namespace gamec::elab
