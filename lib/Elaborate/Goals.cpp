#include "Elaborate/Goals.h"

#include "Elaborate/CellTests.h"
#include "Elaborate/Combinations.h"
#include "Elaborate/Comprehensions.h"
#include "Elaborate/Geometry.h"
#include "Game/Question.h"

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

/// An empty list decides a goal before any move. So it must be written as such, or come from
/// something that does not exist, which `whyEmpty` then says.
void checkEmpty(const Shared<Note> &whyEmpty, const ast::Expr &source) {
  if (!whyEmpty && (source.kind != ast::Expr::Kind::List || !source.operands.empty()))
    fail(source.text, "this gives an empty list, which would decide the goal before any move",
         {{{}, "write '{}' if that is meant"}});
}

/// For an empty list that leaves nothing to own.
void checkEmptyDemand(Evaluator &eval, const Shared<Note> &whyEmpty, const ast::Expr &source) {
  checkEmpty(whyEmpty, source);
  if (whyEmpty)
    eval.warn(source.text, "this is empty, so the goal is met before any move", *whyEmpty);
}

Shared<Note> whyEmptyOf(const Value &value) {
  return value.as<Shared<List>>() ? (*value.as<Shared<List>>())->whyEmpty : nullptr;
}

CellList cellsToOwn(Evaluator &eval, const Value &value, const ast::Expr &source) {
  CellList cells = eval.toRegion(value, source.text);
  if (cells.empty())
    checkEmptyDemand(eval, whyEmptyOf(value), source);
  return cells;
}

Shared<GoalValue> neverMet(const Shared<Note> &why) {
  return share(GoalValue{{}, false, why ? std::vector{*why} : std::vector<Note>()});
}

Shared<GoalValue> paidFor(Evaluator &eval, GoalTerm term, StringRef where) {
  eval.budget.spend(Budget::perTable + storageOf(term), where);
  return goalOf(eval, std::move(term), where);
}

Shared<GoalValue> evaluatePathOrCut(Evaluator &eval, const ast::Expr &expr) {
  const bool isPath = expr.form == ast::GoalForm::Path;
  Shared<Note> whyNoEnd;
  auto cellsOf = [&](const ast::Expr &end) {
    const Value value = eval.evaluate(end);
    if (!isPath)
      return cellsToOwn(eval, value, end);
    CellList cells = eval.toRegion(value, end.text);
    if (cells.empty())
      checkEmpty(whyNoEnd = whyEmptyOf(value), end);
    return cells;
  };
  Network network{{}, cellsOf(expr.operands[0]), cellsOf(expr.operands[1])};
  network.edges = eval.relation(expr.operands[2])->edges;
  if (whyNoEnd)
    return neverMet(whyNoEnd);
  return isPath ? paidFor(eval, PathGoal{std::move(network)}, expr.text)
                : paidFor(eval, CutGoal{std::move(network)}, expr.text);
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
             {{}, "if every cell is meant, join the sets with 'union' or '++'"}});
}

SetsGoal evaluateAllOf(Evaluator &eval, const ast::Expr &source) {
  const Value cells = eval.evaluate(source);
  SetsGoal goal;
  goal.sets.add(cellsToOwn(eval, cells, source));
  warnOfNestedSets(eval, cells, source);
  return goal;
}

/// Where member `index` of `list` is written, as nearly as can be told.
const ast::Expr &sourceOf(const ast::Expr &list, size_t index) {
  return list.kind == ast::Expr::Kind::List ? list.operands[index] : list;
}

/// The members of a list after `any of`, `each of` or `at least`.
struct Members {
  std::vector<Shared<GoalValue>> goals;
  /// Of those that are cells, which must all be owned.
  Lists<Cell> sets;
  Shared<Note> whyEmpty;

  size_t size() const { return goals.size() + sets.size(); }
};

Members evaluateMembers(Evaluator &eval, const ast::Expr &list) {
  Members members;
  // A shape may look names up, so it is placed once those of a comprehension are gone.
  std::vector<std::pair<Value, StringRef>> goals;
  members.whyEmpty = forEachMember(eval, list, [&](const Value &member) {
    const ast::Expr &source = sourceOf(list, goals.size() + members.sets.size());
    if (member.isGoal()) {
      eval.budget.spend(Budget::perElement, source.text);
      goals.emplace_back(member, source.text);
    } else {
      members.sets.add(cellsToOwn(eval, member, source));
    }
    return true;
  });
  for (const auto &[goal, where] : goals)
    members.goals.push_back(toGoal(eval, goal, where));
  return members;
}

Shared<GoalValue> evaluateAnyOf(Evaluator &eval, const ast::Expr &expr) {
  const ast::Expr &list = expr.operands[0];
  Members members = evaluateMembers(eval, list);
  if (members.size() == 0) {
    checkEmpty(members.whyEmpty, list);
    return neverMet(members.whyEmpty);
  }
  if (!members.sets.empty())
    members.goals.push_back(goalOf(eval, SetsGoal{std::move(members.sets)}, list.text));
  return eitherOf(eval, members.goals, expr.text);
}

/// `each of` and `at least`.
Shared<GoalValue> evaluateCount(Evaluator &eval, const ast::Expr &expr) {
  const bool isEach = expr.form == ast::GoalForm::EachOf;
  const size_t count = isEach ? 0 : evaluateSize(eval, expr.operands[0]);
  const ast::Expr &list = expr.operands.back();
  Members members = evaluateMembers(eval, list);
  if (members.size() == 0 && isEach)
    checkEmptyDemand(eval, members.whyEmpty, list);
  else if (members.size() == 0)
    checkEmpty(members.whyEmpty, list);
  if (members.size() == 0 && count > 0)
    return neverMet(members.whyEmpty);
  for (ArrayRef<Cell> set : members.sets) {
    SetsGoal part;
    part.sets.add(set);
    members.goals.push_back(paidFor(eval, std::move(part), list.text));
  }
  return atLeast(eval, isEach ? members.goals.size() : count, members.goals, expr.text);
}

Shared<Note> tooFew(size_t wanted, size_t present, StringRef where) {
  return share(Note{where, ("this asks for " + Twine(wanted) + " of " + Twine(present)).str()});
}

Shared<GoalValue> evaluateGroup(Evaluator &eval, const ast::Expr &expr) {
  const ast::Expr &list = expr.operands[0];
  GroupGoal group;
  Shared<Note> whyNoRegion;
  const Shared<Note> whyEmpty = forEachMember(eval, list, [&](const Value &member) {
    group.regions.add(eval.toRegion(member, sourceOf(list, group.regions.size()).text));
    if (!whyNoRegion)
      whyNoRegion = whyEmptyOf(member);
    return true;
  });
  if (group.regions.empty())
    fail(list.text, "a group needs a region to touch, and this list is empty",
         whyEmpty ? std::vector{*whyEmpty} : std::vector<Note>());
  group.edges = eval.symmetric(eval.relation(expr.operands[1]), expr.text)->edges;
  const int64_t count = expr.operands.size() > 2 ? eval.integer(expr.operands[2])
                                                 : static_cast<int64_t>(group.regions.size());
  if (count < 1)
    fail(expr.operands[2].text, "a group touches 1 or more regions, not " + Twine(count));
  group.count = count;
  if (group.count > group.regions.size())
    return neverMet(tooFew(group.count, group.regions.size(), expr.operands[2].text));
  const Shared<GoalValue> goal = paidFor(eval, std::move(group), expr.text);
  return whyNoRegion && !goal->canBeMet ? neverMet(whyNoRegion) : goal;
}

bool areMonotone(ArrayRef<Shared<GoalValue>> goals) {
  return llvm::all_of(goals, [](const Shared<GoalValue> &goal) { return goal->isMonotone(); });
}

} // namespace

void requireShallow(const GoalValue &goal, StringRef where) {
  if (goal.nesting > limits::goalNesting)
    fail(where, "goals nest deeper than the limit of " + Twine(limits::goalNesting));
}

Shared<GoalValue> evaluateGoal(Evaluator &eval, const ast::Expr &expr) {
  eval.board.freeze(expr.text);
  switch (expr.form) {
  case ast::GoalForm::AllOf:
    return paidFor(eval, evaluateAllOf(eval, expr.operands[0]), expr.text);
  case ast::GoalForm::AnyOf:
    return evaluateAnyOf(eval, expr);
  case ast::GoalForm::EachOf:
  case ast::GoalForm::AtLeast:
    return evaluateCount(eval, expr);
  case ast::GoalForm::Line:
    return paidFor(eval, evaluateLine(eval, expr), expr.text);
  case ast::GoalForm::Path:
  case ast::GoalForm::Cut:
    return evaluatePathOrCut(eval, expr);
  case ast::GoalForm::Group:
    return evaluateGroup(eval, expr);
  }
  llvm_unreachable("unknown goal");
}

Shared<GoalValue> evaluateBlocking(Evaluator &eval, const ast::Expr &call) {
  const ast::Expr &operand = call.operands[0];
  const Shared<GoalValue> blocked = toGoal(eval, eval.evaluate(operand), operand.text);
  if (!blocked->isMonotone())
    fail(operand.text, "only a goal of own stones can be blocked",
         {{{}, "'not' is the opposite of a test"}});
  Expected<Goal> terms = blockerOf(blocked->terms, eval.board.size());
  if (!terms)
    fail(call.text, "this goal is too large to block", {{{}, llvm::toString(terms.takeError())}});
  GoalValue goal{std::move(*terms)};
  goal.nesting = blocked->nesting + 1;
  requireShallow(goal, call.text);
  for (const GoalTerm &term : goal.terms)
    eval.budget.spend(Budget::perTable + storageOf(term), call.text);
  if (holds(blocked->terms, CellSet(eval.board.size()))) {
    goal.canBeMet = false;
    goal.obstacles.push_back({operand.text, "this is met before any move, so nothing blocks it"});
  }
  return share(std::move(goal));
}

Shared<GoalValue> toGoal(Evaluator &eval, const Value &value, StringRef where) {
  if (const auto *goal = value.as<Shared<GoalValue>>())
    return *goal;
  const auto *shape = value.as<ShapeValue>();
  if (!shape)
    fail(sema::notAGoal(where, value.type()));
  eval.board.freeze(where);
  auto relationNamed = [&](StringRef name) { return eval.toRelation(eval.lookUp(name), name); };
  return goalOf(eval, placeShape(*shape, relationNamed, eval.board, where, eval.budget), where);
}

Shared<GoalValue> eitherOf(Evaluator &eval, ArrayRef<Shared<GoalValue>> alternatives,
                           StringRef where) {
  if (!areMonotone(alternatives))
    return combineTests(eval, 1, alternatives, where);
  GoalValue goal{{}, false};
  SetsGoal listed;
  for (const Shared<GoalValue> &alternative : alternatives) {
    goal.canBeMet |= alternative->canBeMet;
    goal.nesting = std::max(goal.nesting, alternative->nesting);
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

Shared<GoalValue> atLeast(Evaluator &eval, size_t count, ArrayRef<Shared<GoalValue>> parts,
                          StringRef where) {
  if (count == 0)
    return paidFor(eval, alreadyMet(), where);
  if (count > parts.size())
    return neverMet(tooFew(count, parts.size(), where));
  if (!areMonotone(parts))
    return combineTests(eval, count, parts, where);
  GoalValue goal;
  AtLeastGoal counted{static_cast<uint32_t>(count), {}};
  size_t numPossible = 0;
  for (const Shared<GoalValue> &part : parts) {
    eval.budget.spend(Budget::perElement, where);
    for (const GoalTerm &term : part->terms)
      eval.budget.spend(Budget::perElement + storageOf(term), where);
    counted.parts.push_back(part->terms);
    numPossible += part->canBeMet ? 1 : 0;
    addObstacles(goal.obstacles, part->obstacles);
    goal.nesting = std::max(goal.nesting, part->nesting + 1);
  }
  requireShallow(goal, where);
  // Goals are monotone, so the owner of every cell meets all that can be met.
  goal.canBeMet = numPossible >= count;
  if (goal.canBeMet)
    goal.obstacles.clear();
  goal.terms.emplace_back(std::move(counted));
  return share(std::move(goal));
}

} // namespace gamec::elab
