#include "Elaborate/Goals.h"

#include "Elaborate/Geometry.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {
namespace {

Shared<GoalValue> goalOf(Evaluator &eval, GoalTerm term, StringRef where) {
  GoalValue goal;
  if (std::optional<std::string> obstacle = eval.obstacles.find(term, eval.board.size())) {
    goal.canBeMet = false;
    goal.obstacles.push_back({where, std::move(*obstacle)});
  }
  goal.terms.push_back(std::move(term));
  return share(std::move(goal));
}

GoalTerm evaluateLine(Evaluator &eval, const ast::Expr &expr) {
  const int64_t length = eval.integer(expr.operands[0]);
  if (length < 1 || length > limits::shapePoints)
    fail(expr.operands[0].text, "a line has from 1 to the limit of " + Twine(limits::shapePoints) +
                                    " cells, not " + Twine(length));
  if (expr.operands.size() == 1)
    return makeLine(length, allDirections(eval.board, expr.text, eval.budget));

  const StringRef where = expr.operands[1].text;
  std::vector<Relation> directions;
  eval.forEachLeaf(eval.evaluate(expr.operands[1]), where, [&](const Value &leaf) {
    const Relation &next = directions.emplace_back(get<Shared<RelationValue>>(leaf, where)->edges);
    eval.budget.spend(Budget::perTable + 2 * (eval.board.size() + length), where);
    for (Cell cell : next.cells())
      if (next[cell].size() > 1)
        fail(where,
             "a line could bend along this: it leads from '" + eval.board.cells[cell].name +
                 "' to more than one cell",
             {{{}, "list each direction by itself, as in 'via { step(1, 0), step(0, 1) }'"}});
  });
  if (directions.empty())
    fail(where, "a line needs at least one direction");
  return makeLine(length, std::move(directions));
}

/// An empty list decides a goal before any move, so it must be written as such.
void refuseEmpty(const ast::Expr &source) {
  if (source.kind != ast::Expr::Kind::List || !source.operands.empty())
    fail(source.text, "this gives an empty list, which would decide the goal before any move",
         {{{}, "write '{}' if that is meant"}});
}

CellList cellsIn(Evaluator &eval, const Value &value, const ast::Expr &source) {
  CellList cells = eval.toRegion(value, source.text);
  if (cells.empty())
    refuseEmpty(source);
  return cells;
}

Network evaluateNetwork(Evaluator &eval, const ast::Expr &expr) {
  auto cellsOf = [&](const ast::Expr &end) { return cellsIn(eval, eval.evaluate(end), end); };
  Network network{{}, cellsOf(expr.operands[0]), cellsOf(expr.operands[1])};
  network.edges = eval.relation(expr.operands[2])->edges;
  return network;
}

/// `all of { {a, b}, {c, d} }` reads as if it asked for one cell of each set.
void warnOfNestedSets(Evaluator &eval, const Value &cells, const ast::Expr &source) {
  const auto *members = cells.as<Shared<List>>();
  auto isSet = [](const Value &member) {
    return member.as<Shared<List>>() && (*member.as<Shared<List>>())->size() > 1;
  };
  if (!members || (*members)->size() < 2 || llvm::none_of(**members, isSet))
    return;
  std::vector<std::string> parts;
  if (source.kind == ast::Expr::Kind::List)
    for (const auto &[member, written] : llvm::zip(**members, source.operands))
      parts.push_back(((isSet(member) ? "any of " : "") + written.text).str());
  else
    parts.push_back(("any of set for set in " + source.text).str());
  eval.warn(source.text, "'all of' asks for every cell of every one of these sets",
            {{{}, "for one cell of each, write 'each of { " + llvm::join(parts, ", ") + " }'"},
             {{}, "if every cell is meant, join the sets with '++'"}});
}

SetsGoal evaluateAllOf(Evaluator &eval, const ast::Expr &source) {
  const Value cells = eval.evaluate(source);
  SetsGoal goal;
  goal.sets.add(cellsIn(eval, cells, source));
  warnOfNestedSets(eval, cells, source);
  return goal;
}

/// Each member is a goal, or cells that must all be owned.
Shared<GoalValue> evaluateAnyOf(Evaluator &eval, const ast::Expr &expr) {
  const ast::Expr &list = expr.operands[0];
  const Shared<List> members = eval.list(list);
  eval.budget.spend(members->size(), list.text);
  if (members->empty())
    refuseEmpty(list);
  std::vector<Shared<GoalValue>> alternatives;
  SetsGoal listed;
  for (const Value &member : *members) {
    const ast::Expr &source =
        list.kind == ast::Expr::Kind::List ? list.operands[&member - members->data()] : list;
    if (member.isGoal())
      alternatives.push_back(toGoal(eval, member, source.text));
    else
      listed.sets.add(cellsIn(eval, member, source));
  }
  if (!listed.sets.empty())
    alternatives.push_back(goalOf(eval, std::move(listed), list.text));
  return eitherOf(eval, alternatives, expr.text);
}

} // namespace

Shared<GoalValue> evaluateGoal(Evaluator &eval, const ast::Expr &expr) {
  eval.board.freeze(expr.text);
  auto paidFor = [&](GoalTerm term) {
    eval.budget.spend(Budget::perTable + storageOf(term), expr.text);
    return goalOf(eval, std::move(term), expr.text);
  };
  switch (expr.form) {
  case ast::GoalForm::AllOf:
    return paidFor(evaluateAllOf(eval, expr.operands[0]));
  case ast::GoalForm::AnyOf:
    return evaluateAnyOf(eval, expr);
  case ast::GoalForm::Line:
    return paidFor(evaluateLine(eval, expr));
  case ast::GoalForm::Path:
    return paidFor(PathGoal{evaluateNetwork(eval, expr)});
  case ast::GoalForm::Cut:
    return paidFor(CutGoal{evaluateNetwork(eval, expr)});
  }
  llvm_unreachable("unknown goal");
}

Shared<GoalValue> toGoal(Evaluator &eval, const Value &value, StringRef where) {
  if (const auto *goal = value.as<Shared<GoalValue>>())
    return *goal;
  const auto *shape = value.as<ShapeValue>();
  if (!shape)
    fail(where, sema::mismatch("a goal", value.type()),
         {{{}, "a goal is a shape, or starts with 'all of', 'any of', 'line', 'path' or 'cut'"}});
  eval.board.freeze(where);
  auto relationNamed = [&](StringRef name) { return eval.toRelation(eval.lookUp(name), name); };
  return goalOf(eval, placeShape(*shape, relationNamed, eval.board, where, eval.budget), where);
}

Shared<GoalValue> eitherOf(Evaluator &eval, ArrayRef<Shared<GoalValue>> alternatives,
                           StringRef where) {
  GoalValue goal{{}, false};
  SetsGoal listed;
  for (const Shared<GoalValue> &alternative : alternatives) {
    goal.canBeMet |= alternative->canBeMet;
    addObstacles(goal.obstacles, alternative->obstacles);
    for (const GoalTerm &term : alternative->terms) {
      eval.budget.spend(storageOf(term), where);
      if (const auto *sets = std::get_if<SetsGoal>(&term))
        llvm::for_each(sets->sets, [&](ArrayRef<Cell> set) { listed.sets.add(set); });
      else
        goal.terms.push_back(term);
    }
  }
  if (listed.sets.size() > limits::winningSets)
    fail(where, "more than the limit of " + Twine(limits::winningSets) + " winning sets");
  if (!listed.sets.empty())
    goal.terms.emplace_back(std::move(listed));
  if (goal.canBeMet)
    goal.obstacles.clear();
  eval.budget.spend(Budget::perTable, where);
  return share(std::move(goal));
}

} // namespace gamec::elab
