#include "Elaborate/CellTests.h"

#include "Elaborate/Gates.h"
#include "Elaborate/Goals.h"

namespace gamec::elab {
namespace {

CellList testedCells(Evaluator &eval, const ast::Expr &call) {
  eval.board.freeze(call.text);
  CellList cells = call.operands.size() == 1 ? eval.region(call.operands[0])
                                             : eval.toRegion(eval.tuple(call), call.text);
  eval.budget.spend(Budget::perTable + cells.size(), call.text);
  return cells;
}

Shared<GoalValue> goalOfTest(CellTest test) {
  GoalValue goal;
  goal.tests = std::move(test);
  return share(std::move(goal));
}

bool isListable(const GoalValue &goal) {
  const auto *combination = std::get_if<Combination>(&goal.tests);
  return combination ? combination->isListable : !isSymbolic(goal.terms);
}

Shared<GoalValue> goalOfCombination(Evaluator &eval, Combination combination, StringRef where) {
  eval.budget.spend(Budget::perTable + Budget::perElement * combination.parts.size(), where);
  GoalValue goal;
  for (const Shared<GoalValue> &part : combination.parts)
    goal.nesting = std::max(goal.nesting, part->nesting + 1);
  requireShallow(goal, where);
  goal.tests = std::move(combination);
  return share(std::move(goal));
}

/// A chain of `and` or of `or`. It stops at a truth value that decides it.
Value evaluateGuardChain(Evaluator &eval, const ast::Expr &chain) {
  const bool isAnd = chain.infixes[0].op == ast::Operator::And;
  std::vector<Shared<GoalValue>> parts;
  for (const ast::Expr &operand : chain.operands) {
    const Value value = evaluateGuard(eval, operand);
    if (!value.as<bool>())
      parts.push_back(*value.as<Shared<GoalValue>>());
    else if (*value.as<bool>() != isAnd)
      return !isAnd;
  }
  if (parts.empty())
    return isAnd;
  return combineTests(eval, isAnd ? parts.size() : 1, parts, chain.text);
}

} // namespace

Shared<GoalValue> evaluateTest(Evaluator &eval, const ast::Expr &call, Values allowed) {
  CellList cells = testedCells(eval, call);
  if (allowed != stoneOf(Player::Black))
    return goalOfTest({std::move(cells), allowed, /*isByColor=*/false});
  SetsGoal owned;
  owned.sets.add(cells);
  return share(GoalValue{{std::move(owned)}});
}

Shared<GoalValue> evaluateColorTest(Evaluator &eval, const ast::Expr &call, Player owner) {
  return goalOfTest({testedCells(eval, call), stoneOf(owner),
                     /*isByColor=*/true});
}

Shared<GoalValue> combineTests(Evaluator &eval, size_t count, ArrayRef<Shared<GoalValue>> parts,
                               StringRef where) {
  bool areListable = true;
  for (const Shared<GoalValue> &part : parts) {
    for (const GoalTerm &term : part->terms)
      eval.budget.spend(storageOf(term), where);
    areListable = areListable && isListable(*part);
  }
  return goalOfCombination(eval, {count, parts.vec(), /*isNegated=*/false, areListable}, where);
}

Value negate(Evaluator &eval, const Value &value, StringRef where) {
  if (!value.isGoal())
    return !get<bool>(value, where);
  const Shared<GoalValue> goal = combineTests(eval, 1, toGoal(eval, value, where), where);
  Combination opposite = std::get<Combination>(goal->tests);
  if (!opposite.isListable)
    fail(where, "'not' is for tests of cells, sets, lines and shapes",
         {{{}, "'blocking' says that a player's stones leave no room for a path or the like"}});
  opposite.isNegated = true;
  return goalOfCombination(eval, std::move(opposite), where);
}

Value evaluateGuard(Evaluator &eval, const ast::Expr &guard) {
  eval.budget.spend(1, guard.text);
  if (ast::isLogical(guard)) {
    const ast::Expr &first = guard.operands[0];
    if (guard.kind == ast::Expr::Kind::If)
      return evaluateGuard(eval, guard.operands[eval.boolean(first) ? 1 : 2]);
    return guard.kind == ast::Expr::Kind::Chain
               ? evaluateGuardChain(eval, guard)
               : negate(eval, evaluateGuard(eval, first), first.text);
  }
  Value value = eval.evaluate(guard);
  if (value.as<bool>())
    return value;
  if (!value.isGoal())
    fail(guard.text, sema::mismatch("a test of cells or a truth value", value.type()));
  Shared<GoalValue> goal = toGoal(eval, value, guard.text);
  if (!isListable(*goal))
    fail(guard.text, "a move can ask for tests of cells, sets, lines and shapes, but not for this");
  return goal;
}

} // namespace gamec::elab
