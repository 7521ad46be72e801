// From values to the cells, relations and goals of Game IR.
#include "Elaborate/Evaluator.h"
#include "Elaborate/Geometry.h"

#include "llvm/ADT/StringExtras.h"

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
  budget.spend(value.bulk(), where);
  if (const auto *place = value.as<Tuple>()) {
    board.requireDimensions(*place, where);
    return board.at(*place);
  }
  if (const auto *name = value.as<std::string>())
    return board.named(*name);
  if (const auto *number = value.as<int64_t>())
    return board.dimensions() == 1 ? board.at({*number}) : board.named(std::to_string(*number));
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
      budget.spend(board.size() + 2 * (*part)->edges.numEdges(), where);
      llvm::append_range(edges, (*part)->edges.edges());
    } else if (const auto *edge = leaf.as<Edge>()) {
      edges.emplace_back(edge->from, edge->to);
      if (edge->isBothWays)
        edges.emplace_back(edge->to, edge->from);
    } else {
      mismatch("a relation or edges", leaf, where);
    }
    if (edges.size() > limits::edges)
      fail(where, "more than the limit of " + Twine(limits::edges) + " edges");
  });
  budget.spend(Budget::perTable + board.size(), where);
  return share(RelationValue{Relation(board.size(), edges), {}});
}

static uint64_t storageOf(const GoalTerm &term) {
  auto ofRelation = [](const Relation &edges) -> uint64_t {
    return Budget::perTable + edges.numCells() + edges.numEdges();
  };
  return std::visit(Overloaded{[](const SetsGoal &goal) -> uint64_t {
                                 return goal.sets.flat().size() + goal.sets.size();
                               },
                               [&](const ShapeGoal &goal) {
                                 uint64_t size = 0;
                                 for (const Pattern &pattern : goal.patterns)
                                   size += Budget::perElement + 2 * pattern.links.size();
                                 for (const Relation &relation : goal.relations)
                                   size += ofRelation(relation);
                                 return size;
                               },
                               [&](const auto &goal) {
                                 return ofRelation(goal.network.edges) +
                                        goal.network.sources.size() + goal.network.targets.size();
                               }},
                    term);
}

Shared<GoalValue> Evaluator::toGoal(const Value &value, StringRef where) {
  if (const auto *goal = value.as<Shared<GoalValue>>())
    return *goal;
  const auto *shape = value.as<ShapeValue>();
  if (!shape)
    fail(where, "expected a goal, but this is " + value.kindInWords(),
         {{{}, "a goal is a shape, or starts with 'all of', 'any of', 'line', 'path' or 'cut'"}});
  board.freeze(where);
  auto relationNamed = [&](StringRef name) { return toRelation(lookUp(name), name); };
  return goalOf(placeShape(*shape, relationNamed, board, where, budget), where);
}

Shared<GoalValue> Evaluator::goalOf(GoalTerm term, StringRef where) {
  GoalValue goal;
  if (std::optional<std::string> obstacle = obstacles.find(term, board.size())) {
    goal.canBeMet = false;
    goal.obstacles.push_back({where, std::move(*obstacle)});
  }
  goal.terms.push_back(std::move(term));
  return share(std::move(goal));
}

void Evaluator::warn(StringRef where, const Twine &message, ArrayRef<Note> notes) {
  if (placesWarnedOf.insert(where.data()).second)
    sources.warn(where, message, notes);
}

/// `all of { {a, b}, {c, d} }` reads as if it asked for one cell of each set.
void Evaluator::warnOfNestedSets(const Value &cells, const ast::Expr &source) {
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
  warn(source.text, "'all of' asks for every cell of every one of these sets",
       {{{}, "for one cell of each, write 'each of { " + llvm::join(parts, ", ") + " }'"},
        {{}, "if every cell is meant, join the sets with '++'"}});
}

Shared<GoalValue> Evaluator::join(ArrayRef<Shared<GoalValue>> alternatives, StringRef where) {
  GoalValue goal{{}, false};
  SetsGoal listed;
  for (const Shared<GoalValue> &alternative : alternatives) {
    goal.canBeMet |= alternative->canBeMet;
    addObstacles(goal.obstacles, alternative->obstacles);
    for (const GoalTerm &term : alternative->terms) {
      budget.spend(storageOf(term), where);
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
  budget.spend(Budget::perTable, where);
  return share(std::move(goal));
}

GoalTerm Evaluator::evaluateLine(const ast::Expr &expr) {
  const int64_t length = integer(expr.operands[0]);
  if (length < 1 || length > limits::shapePoints)
    fail(expr.operands[0].text, "a line has from 1 to the limit of " + Twine(limits::shapePoints) +
                                    " cells, not " + Twine(length));
  if (expr.operands.size() == 1)
    return makeLine(length, allDirections(board, expr.text, budget));

  const StringRef where = expr.operands[1].text;
  std::vector<Relation> directions;
  forEachLeaf(evaluate(expr.operands[1]), where, [&](const Value &leaf) {
    const Relation &next = directions.emplace_back(get<Shared<RelationValue>>(leaf, where)->edges);
    budget.spend(Budget::perTable + 2 * (board.size() + length), where);
    for (Cell cell : next.cells())
      if (next[cell].size() > 1)
        fail(where,
             "a line could bend along this: it leads from '" + board.cells[cell].name +
                 "' to more than one cell",
             {{{}, "list each direction by itself, as in 'via { step(1, 0), step(0, 1) }'"}});
  });
  if (directions.empty())
    fail(where, "a line needs at least one direction");
  return makeLine(length, std::move(directions));
}

/// An empty list decides a goal before any move, so it must be written as such.
static void refuseEmpty(const ast::Expr &source) {
  if (source.kind != ast::Expr::Kind::List || !source.operands.empty())
    fail(source.text, "this gives an empty list, which would decide the goal before any move",
         {{{}, "write '{}' if that is meant"}});
}

Value Evaluator::evaluateGoal(const ast::Expr &expr) {
  const StringRef op = expr.words[0];
  const ast::Expr &first = expr.operands[0];
  auto cellsIn = [&](const Value &value, const ast::Expr &source) {
    CellList cells = toRegion(value, source.text);
    if (cells.empty())
      refuseEmpty(source);
    return cells;
  };
  auto cellsOf = [&](const ast::Expr &source) { return cellsIn(evaluate(source), source); };
  board.freeze(expr.text);
  Goal goal;
  if (op == "path" || op == "cut") {
    Network network{{}, cellsOf(first), cellsOf(expr.operands[1])};
    network.edges = relation(expr.operands[2])->edges;
    goal.push_back(op == "path" ? GoalTerm(PathGoal{std::move(network)})
                                : GoalTerm(CutGoal{std::move(network)}));
  } else if (op == "line") {
    goal.push_back(evaluateLine(expr));
  } else if (op == "all") {
    const Value cells = evaluate(first);
    std::get<SetsGoal>(goal.emplace_back()).sets.add(cellsIn(cells, first));
    warnOfNestedSets(cells, first);
  } else {
    // Each member is a goal, or cells that must all be owned.
    const auto members = get<Shared<List>>(evaluate(first), first.text);
    budget.spend(members->size(), first.text);
    if (members->empty())
      refuseEmpty(first);
    std::vector<Shared<GoalValue>> alternatives;
    SetsGoal &listed = std::get<SetsGoal>(goal.emplace_back());
    for (const Value &member : *members) {
      const ast::Expr &source =
          first.kind == ast::Expr::Kind::List ? first.operands[&member - members->data()] : first;
      if (member.as<Shared<GoalValue>>() || member.as<ShapeValue>())
        alternatives.push_back(toGoal(member, source.text));
      else
        listed.sets.add(cellsIn(member, source));
    }
    const bool listsSets = !listed.sets.empty();
    alternatives.push_back(share(GoalValue{std::move(goal), listsSets}));
    return join(alternatives, expr.text);
  }
  budget.spend(Budget::perTable + storageOf(goal[0]), expr.text);
  return goalOf(std::move(goal[0]), expr.text);
}

} // namespace gamec::elab
