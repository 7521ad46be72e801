// From values to text, cells and relations.
#include "Elaborate/Evaluator.h"
#include "Elaborate/Goals.h"

namespace gamec::elab {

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
  else if (const auto *graph = value.as<Shared<graphs::Graph>>())
    text = (*graph)->name();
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
  std::vector<Note> notes;
  if (board.isOfEdges() && !value.as<Tuple>())
    notes.push_back({{}, "an edge is written (1, 2), or \"1-2\" with its lesser end first"});
  fail(where,
       "there is no cell " +
           (value.as<Tuple>() ? describe(*value.as<Tuple>()) : "'" + toText(value, where) + "'") +
           " on this board",
       notes);
}

const Tuple &Evaluator::toTuple(const Value &value, StringRef where) const {
  return value.as<Cell>() ? board.placeOf(*value.as<Cell>()) : get<Tuple>(value, where);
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
      fail(where, sema::mismatch("a relation or edges", leaf.type()));
    }
    if (edges.size() > limits::edges)
      fail(where, "more than the limit of " + Twine(limits::edges) + " edges");
  });
  budget.spend(Budget::perTable + board.size(), where);
  return share(RelationValue{Relation(board.size(), edges), {}});
}

Shared<RelationValue> Evaluator::symmetric(const Shared<RelationValue> &relation, StringRef where) {
  List both;
  both.emplace_back(relation);
  both.emplace_back(share(RelationValue{relation->edges.reversed(), {}}));
  return toRelation(share(std::move(both)), where);
}

Value Evaluator::argument(const ast::Parameter &parameter, const ast::Expr &expr) {
  const Value value = evaluate(expr);
  switch (sema::findParameterType(parameter.type)->id) {
  case sema::ParameterType::Int:
    return get<int64_t>(value, expr.text);
  case sema::ParameterType::Bool:
    return get<bool>(value, expr.text);
  case sema::ParameterType::String:
    return get<std::string>(value, expr.text);
  case sema::ParameterType::Shape:
    return get<ShapeValue>(value, expr.text);
  case sema::ParameterType::Graph:
    return get<Shared<graphs::Graph>>(value, expr.text);
  case sema::ParameterType::Cell:
    return toCell(value, expr.text);
  case sema::ParameterType::Tuple:
    return toTuple(value, expr.text);
  case sema::ParameterType::List:
    return get<Shared<List>>(value, expr.text);
  case sema::ParameterType::Region:
    return listOf(toRegion(value, expr.text), expr.text);
  case sema::ParameterType::Relation:
    return toRelation(value, expr.text);
  case sema::ParameterType::Goal:
    return toGoal(*this, value, expr.text);
  }
  llvm_unreachable("unknown type");
}

} // namespace gamec::elab
