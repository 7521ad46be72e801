// From values to the cells, relations and goals of Game IR.
#include "Elaborate/Evaluator.h"
#include "Elaborate/Geometry.h"

namespace gamec::elab {

void Evaluator::mismatch(const Twine &wanted, const Value &value, StringRef where) {
  fail(where, "expected " + wanted + ", but this is " + value.kindInWords());
}

std::string Evaluator::toText(const Value &value, StringRef where) {
  std::string text;
  if (const auto *number = value.as<int64_t>())
    text = std::to_string(*number);
  else if (const auto *truth = value.as<bool>())
    text = *truth ? "true" : "false";
  else if (const auto *cell = value.as<Cell>())
    text = board.cells[*cell].name;
  else if (const auto *shape = value.as<ShapeValue>())
    text = shape->shape->name.str();
  else
    text = get<std::string>(value, where);
  budget.spend(text.size() / 4, where);
  return text;
}

void Evaluator::forEachLeaf(const Value &value, StringRef where,
                            function_ref<void(const Value &)> visit) {
  budget.spend(1, where);
  if (const auto *list = value.as<Shared<List>>())
    for (const Value &member : **list)
      forEachLeaf(member, where, visit);
  else
    visit(value);
}

std::optional<Cell> Evaluator::findCell(const Value &value, StringRef where) {
  board.freeze(where);
  if (const auto *place = value.as<Tuple>())
    return board.at(*place);
  if (const auto *name = value.as<std::string>())
    return board.named(*name);
  if (const auto *number = value.as<int64_t>())
    return board.at({*number});
  return get<Cell>(value, where);
}

Cell Evaluator::toCell(const Value &value, StringRef where) {
  if (const std::optional<Cell> cell = findCell(value, where))
    return *cell;
  fail(where,
       "there is no cell " +
           (value.as<Tuple>() ? describe(*value.as<Tuple>()) : "'" + toText(value, where) + "'") +
           " on this board");
}

CellList Evaluator::toRegion(const Value &value, StringRef where) {
  CellList cells;
  forEachLeaf(value, where, [&](const Value &leaf) { cells.push_back(toCell(leaf, where)); });
  normalize(cells);
  return cells;
}

Shared<RelationValue> Evaluator::toRelation(const Value &value, StringRef where) {
  if (const auto *relation = value.as<Shared<RelationValue>>())
    return *relation;
  board.freeze(where);
  std::vector<Relation::Edge> edges;
  forEachLeaf(value, where, [&](const Value &leaf) {
    if (const auto *part = leaf.as<Shared<RelationValue>>()) {
      budget.spend(board.size() + (*part)->edges.numEdges(), where);
      llvm::append_range(edges, (*part)->edges.edges());
    } else if (const auto *edge = leaf.as<Edge>()) {
      edges.emplace_back(edge->from, edge->to);
      if (edge->isBothWays)
        edges.emplace_back(edge->to, edge->from);
    } else {
      mismatch("a relation or edges", leaf, where);
    }
  });
  budget.spend(board.size(), where);
  return share(RelationValue{Relation(board.size(), edges), {}});
}

static uint64_t storageOf(const GoalTerm &term) {
  auto ofRelation = [](const Relation &edges) -> uint64_t {
    return edges.numCells() + edges.numEdges();
  };
  return std::visit(
      Overloaded{[](const SetsGoal &goal) -> uint64_t { return goal.sets.flat().size() + 1; },
                 [&](const ShapeGoal &goal) {
                   uint64_t size = limits::shapePoints * goal.patterns.size();
                   for (const Relation &relation : goal.relations)
                     size += ofRelation(relation);
                   return size;
                 },
                 [&](const auto &goal) { return ofRelation(goal.network.edges); }},
      term);
}

Shared<Goal> Evaluator::toGoal(const Value &value, StringRef where) {
  if (const auto *goal = value.as<Shared<Goal>>())
    return *goal;
  board.freeze(where);
  Goal goal;
  SetsGoal listed;
  forEachLeaf(value, where, [&](const Value &leaf) {
    if (const auto *shape = leaf.as<ShapeValue>()) {
      auto relationNamed = [&](StringRef name) { return toRelation(lookUp(name), name); };
      goal.push_back(placeShape(*shape, relationNamed, board, where, budget));
      return;
    }
    if (!leaf.as<Shared<Goal>>())
      fail(where, "expected a goal, but this is " + value.kindInWords(),
           {{{}, "a goal is a shape, or starts with 'all of', 'any of', 'line', 'path' or 'cut'"}});
    for (const GoalTerm &term : **leaf.as<Shared<Goal>>()) {
      budget.spend(storageOf(term), where);
      if (const auto *sets = std::get_if<SetsGoal>(&term))
        llvm::for_each(sets->sets, [&](ArrayRef<Cell> set) { listed.sets.add(set); });
      else
        goal.push_back(term);
    }
  });
  if (!listed.sets.empty())
    goal.push_back(std::move(listed));
  return share(std::move(goal));
}

Value Evaluator::evaluateGoal(const ast::Expr &expr) {
  const StringRef op = expr.words[0];
  const ast::Expr &first = expr.operands[0];
  board.freeze(expr.text);
  Goal goal;
  if (op == "path" || op == "cut") {
    Network network{{}, region(first), region(expr.operands[1])};
    network.edges = relation(expr.operands[2])->edges;
    goal.push_back(op == "path" ? GoalTerm(PathGoal{std::move(network)})
                                : GoalTerm(CutGoal{std::move(network)}));
  } else if (op == "line") {
    const int64_t length = integer(first);
    if (length < 1 || length > limits::shapePoints)
      fail(first.text, "a line has from 1 to the limit of " + Twine(limits::shapePoints) +
                           " cells, not " + Twine(length));
    std::vector<Relation> directions;
    if (expr.operands.size() == 1)
      directions = allDirections(board, expr.text, budget);
    else
      forEachLeaf(evaluate(expr.operands[1]), expr.text, [&](const Value &leaf) {
        directions.push_back(get<Shared<RelationValue>>(leaf, expr.operands[1].text)->edges);
        budget.spend(board.size() + directions.back().numEdges(), expr.text);
      });
    goal.push_back(makeLine(length, std::move(directions)));
  } else if (op == "all") {
    std::get<SetsGoal>(goal.emplace_back()).sets.add(region(first));
  } else {
    // Each member is a goal, or cells that must all be owned.
    List alternatives;
    const auto members = get<Shared<List>>(evaluate(first), first.text);
    SetsGoal listed;
    for (const Value &member : *members) {
      if (member.as<Shared<Goal>>() || member.as<ShapeValue>())
        alternatives.push_back(member);
      else
        listed.sets.add(toRegion(member, first.text));
    }
    alternatives.emplace_back(share(Goal{std::move(listed)}));
    return toGoal(share(std::move(alternatives)), expr.text);
  }
  budget.spend(storageOf(goal[0]), expr.text);
  return share(std::move(goal));
}

} // namespace gamec::elab
