#include "Elaborate/GraphFunctions.h"

#include "Graphs/Subgraphs.h"

namespace gamec::elab {
namespace {

using graphs::Graph;
using graphs::Vertex;

uint32_t countAtLeast(Evaluator &eval, const ast::Expr &expr, int64_t least) {
  const int64_t count = eval.integer(expr);
  if (count < least)
    fail(expr.text, "this graph needs " + Twine(least) + " or more here, not " + Twine(count));
  return count;
}

void payForGraph(Evaluator &eval, uint64_t numVertices, uint64_t numEdges, StringRef where) {
  if (numVertices > graphs::mostVertices)
    fail(where, "more than the limit of " + Twine(graphs::mostVertices) + " vertices");
  if (numEdges > graphs::mostEdges)
    fail(where, "more than the limit of " + Twine(graphs::mostEdges) + " edges");
  eval.budget.spend(Budget::perTable + Budget::perElement * numVertices + 4 * numEdges, where);
}

/// A vertex is given by its number, its name or its cell.
Vertex toVertex(Evaluator &eval, const Graph &graph, const Value &value, StringRef where) {
  std::optional<Vertex> vertex;
  if (const auto *number = value.as<int64_t>()) {
    vertex = graph.numbered(*number);
  } else if (value.as<Cell>() && eval.board.dimensions() == 1) {
    vertex = graph.numbered(eval.toTuple(value, where)[0]);
  } else {
    eval.budget.spend(graph.numVertices() / 8, where);
    vertex = graph.named(eval.toText(value, where));
  }
  if (vertex)
    return *vertex;
  constexpr size_t mostShown = 12;
  std::vector<StringRef> names;
  for (Vertex known : graph.vertices())
    names.push_back(graph.labelOf(known).name);
  if (names.size() > mostShown) {
    names.erase(names.begin() + mostShown - 2, names.end() - 1);
    names.insert(names.end() - 1, "...");
  }
  fail(where, graph.name() + " has no vertex '" + eval.toText(value, where) + "'",
       {{{}, "its vertices are " + listInWords(names, "and")}});
}

Value valueOf(const Graph &graph, Vertex vertex) { return int64_t{graph.labelOf(vertex).number}; }

Value valueOf(const Graph &graph, graphs::Edge edge) {
  return Tuple{graph.labelOf(edge.first).number, graph.labelOf(edge.second).number};
}

/// Offers what `makeValue` gives for each item.
template <typename Items, typename MakeValue>
void offerEach(Evaluator &eval, const Consumer &consumer, const Items &items, MakeValue makeValue) {
  for (const auto &item : items)
    if (!consumer.take(eval.budget, [&]() -> Value { return makeValue(item); }))
      return;
}

template <typename Part>
using SubgraphSearch = void(const Graph &, size_t, graphs::Meter,
                            function_ref<bool(ArrayRef<Part>)>);

/// `noun` and `parts` are as in "cycle" and "edges".
template <typename Part>
Absence findSubgraphs(Evaluator &eval, const ast::Expr &call, const Consumer &consumer,
                      SubgraphSearch<Part> search, StringRef noun, StringRef parts) {
  const Shared<Graph> graph = eval.graph(call.operands[0]);
  const size_t size = evaluateSize(eval, call.operands[1]);
  bool isAnyFound = false;
  auto offerList = [&](ArrayRef<Part> found) {
    isAnyFound = true;
    return consumer.take(eval.budget, [&]() -> Value {
      List list;
      list.reserve(found.size());
      for (const Part &part : found)
        eval.append(list, valueOf(*graph, part), call.text);
      return eval.finish(std::move(list), call.text);
    });
  };
  search(
      *graph, size, [&](uint64_t steps) { eval.budget.spend(steps, call.text); }, offerList);
  if (isAnyFound)
    return std::nullopt;
  return (graph->name() + " has no " + noun + " of " + Twine(size) + " " + parts).str();
}

} // namespace

Value makeCompleteGraph(Evaluator &eval, const ast::Expr &call) {
  const uint64_t size = countAtLeast(eval, call.operands[0], 1);
  payForGraph(eval, size, size * (size - 1) / 2, call.text);
  return share(graphs::complete(size));
}

Value makeCycleGraph(Evaluator &eval, const ast::Expr &call) {
  const uint32_t size = countAtLeast(eval, call.operands[0], 3);
  payForGraph(eval, size, size, call.text);
  return share(graphs::cycle(size));
}

Value makeGridGraph(Evaluator &eval, const ast::Expr &call) {
  const uint64_t columns = countAtLeast(eval, call.operands[0], 1);
  const uint64_t rows = countAtLeast(eval, call.operands[1], 1);
  payForGraph(eval, columns * rows, 2 * columns * rows, call.text);
  return share(graphs::grid(columns, rows));
}

Value makeListedGraph(Evaluator &eval, const ast::Expr &call) {
  const StringRef verticesText = call.operands[0].text;
  const StringRef edgesText = call.operands[1].text;
  const Shared<List> vertices = eval.list(call.operands[0]);
  const Shared<List> pairs = eval.list(call.operands[1]);
  payForGraph(eval, vertices->size(), pairs->size(), call.text);
  std::vector<int64_t> numbers;
  for (const Value &vertex : *vertices)
    numbers.push_back(get<int64_t>(vertex, verticesText));
  normalize(numbers);
  if (numbers.empty() || numbers[0] < 0)
    fail(verticesText, "a graph has at least one vertex, and their numbers are 0 or more");
  std::vector<graphs::Label> labels;
  labels.reserve(numbers.size());
  for (int64_t number : numbers)
    labels.push_back({static_cast<int32_t>(number), std::to_string(number)});

  const Graph bare("this graph", labels, {});
  std::vector<graphs::Edge> edges;
  for (const Value &pair : *pairs) {
    const auto &ends = get<Tuple>(pair, edgesText);
    if (ends.size() != 2 || ends[0] == ends[1])
      fail(edgesText, "an edge is two different vertices, not " + describe(ends));
    const Vertex from = toVertex(eval, bare, ends[0], edgesText);
    edges.emplace_back(from, toVertex(eval, bare, ends[1], edgesText));
  }
  return share(
      Graph("a graph of " + std::to_string(labels.size()) + " vertices", labels, std::move(edges)));
}

Absence findVertices(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const Shared<Graph> graph = eval.graph(call.operands[0]);
  offerEach(eval, consumer, graph->vertices(), [&](Vertex v) { return valueOf(*graph, v); });
  return std::nullopt;
}

Absence findEdges(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const Shared<Graph> graph = eval.graph(call.operands[0]);
  offerEach(eval, consumer, graph->edges(), [&](graphs::Edge e) { return valueOf(*graph, e); });
  return graph->edges().empty() ? Absence(graph->name() + " has no edge") : std::nullopt;
}

static Absence absenceOfEdges(const Graph &graph, Vertex vertex) {
  if (!graph.neighbours(vertex).empty())
    return std::nullopt;
  return "vertex " + graph.labelOf(vertex).name + " of " + graph.name() + " has no edge";
}

Absence findIncidentEdges(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const Shared<Graph> graph = eval.graph(call.operands[0]);
  const Vertex vertex =
      toVertex(eval, *graph, eval.evaluate(call.operands[1]), call.operands[1].text);
  offerEach(eval, consumer, graph->neighbours(vertex), [&](Vertex other) {
    return valueOf(*graph, graphs::Edge(std::minmax(vertex, other)));
  });
  return absenceOfEdges(*graph, vertex);
}

Absence findNeighbours(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  const StringRef where = call.operands[0].text;
  const Value from = eval.evaluate(call.operands[0]);
  const Value via = eval.evaluate(call.operands[1]);
  if (const auto *graph = via.as<Shared<Graph>>()) {
    const Vertex vertex = toVertex(eval, **graph, from, where);
    offerEach(eval, consumer, (*graph)->neighbours(vertex),
              [&](Vertex other) { return valueOf(**graph, other); });
    return absenceOfEdges(**graph, vertex);
  }
  const Shared<RelationValue> relation = eval.toRelation(via, call.operands[1].text);
  CellList reached;
  for (Cell cell : eval.toRegion(from, where)) {
    eval.budget.spend(relation->edges[cell].size(), where);
    llvm::append_range(reached, relation->edges[cell]);
  }
  normalize(reached);
  offerEach(eval, consumer, reached, [](Cell cell) { return cell; });
  return reached.empty() ? Absence("the relation leads to no cell from here") : std::nullopt;
}

Absence findCycles(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  return findSubgraphs<graphs::Edge>(eval, call, consumer, graphs::forEachCycle, "cycle", "edges");
}

Absence findMatchings(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  return findSubgraphs<graphs::Edge>(eval, call, consumer, graphs::forEachMatching, "matching",
                                     "edges");
}

Absence findCliques(Evaluator &eval, const ast::Expr &call, const Consumer &consumer) {
  return findSubgraphs<Vertex>(eval, call, consumer, graphs::forEachClique, "clique", "vertices");
}

} // namespace gamec::elab
