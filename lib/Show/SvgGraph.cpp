#include "Show/Arrange.h"
#include "Show/GoalGraph.h"
#include "Show/Svg.h"

namespace gamec::svg {
namespace {

constexpr StringRef partialNote = "some sets or edges are left out: there are too many to draw";
constexpr double cellRadius = stoneRadius + 3;

/// A graph in the picture's own units.
struct Plot {
  std::vector<Point2D> nodes;
  std::vector<Route> routes;

  Plot(size_t numNodes, ArrayRef<NodePair> edges, double edgeLength,
       std::optional<NodePair> ends = std::nullopt)
      : nodes(arrangeNodes(numNodes, edges, ends)), routes(routeEdges(nodes, edges)) {
    for (Point2D &node : nodes)
      node = node * edgeLength;
    for (Route &route : routes)
      for (Point2D &point : route)
        point = point * edgeLength;
  }
};

IdVector<Cell, Spot> paintCellNodes(const Scene &scene, const Plot &plot, Canvas &canvas) {
  IdVector<Cell, Spot> spots;
  for (Cell cell : scene.board.cells.ids()) {
    const Look look = scene.looks[cell];
    Paint ground = groundPaint(look);
    ground.dashes = look == Look::Pruned ? "2 4" : "";
    canvas.circle(plot.nodes[indexOf(cell)], cellRadius, ground);
    paintContent(canvas, plot.nodes[indexOf(cell)], look, scene.board.cells[cell].name);
    spots.add({plot.nodes[indexOf(cell)]});
  }
  paintMoves(scene, canvas, [&](Cell cell) { return spots[cell].center; });
  return spots;
}

/// Words on a plate, which hides the lines behind them.
void paintPlate(Canvas &canvas, Point2D at, StringRef words, double size, const Paint &paint,
                StringRef color) {
  const double right = Canvas::textWidth(words, size) / 2 + size / 3;
  const double down = 0.8 * size;
  canvas.polygon({at + Point2D{-right, -down}, at + Point2D{right, -down},
                  at + Point2D{right, down}, at + Point2D{-right, down}},
                 paint);
  canvas.text(at, words, size, color);
}

void paintArrowhead(Canvas &canvas, const Route &route, StringRef color) {
  const Point2D tip = route.back();
  const double angle = (route[route.size() == 2 ? 0 : route.size() - 4] - tip).angle();
  canvas.polygon({tip + Point2D::polar(angle, cellRadius), tip + Point2D::polar(angle + 0.14, 27),
                  tip + Point2D::polar(angle - 0.14, 27)},
                 {color});
}

/// The vertices whose edges are just a region, unless that is all of them.
std::vector<uint32_t> terminalsOf(const Scene &scene) {
  const BoardGraph &graph = *scene.question.graph;
  std::vector<CellList> edgesAt(graph.vertices.size());
  for (Cell cell : scene.board.cells.ids()) {
    const auto &[from, to] = graph.edges[indexOf(cell)];
    edgesAt[from].push_back(cell);
    if (to != from)
      edgesAt[to].push_back(cell);
  }
  std::vector<uint32_t> terminals;
  for (uint32_t vertex = 0; vertex < edgesAt.size(); ++vertex)
    if (llvm::any_of(scene.regions, [&](const Scene::Region &region) {
          return region.cells == ArrayRef<Cell>(edgesAt[vertex]);
        }))
      terminals.push_back(vertex);
  return terminals.size() < edgesAt.size() ? terminals : std::vector<uint32_t>();
}

Notes paintEdgeBoard(const Scene &scene, Canvas &canvas) {
  constexpr double radius = 12;
  const Question &question = scene.question;
  const BoardGraph &graph = *question.graph;
  const Plot plot(graph.vertices.size(), graph.edges, 64);
  for (Look look : {Look::Pruned, Look::Free, Look::Winning, Look::White, Look::Black})
    for (Cell cell : scene.board.cells.ids())
      if (scene.looks[cell] == look)
        paintEdge(canvas, plot.routes[indexOf(cell)], look);
  for (Cell cell : scene.board.cells.ids()) {
    const auto &[from, to] = graph.edges[indexOf(cell)];
    const std::string &name = scene.board.cells[cell].name;
    const Route &route = plot.routes[indexOf(cell)];
    if (name != graph.vertices[from] + "-" + graph.vertices[to] &&
        name != graph.vertices[to] + "-" + graph.vertices[from])
      paintPlate(canvas, (route[(route.size() - 1) / 2] + route[route.size() / 2]) * 0.5, name, 9,
                 {"#fff"}, ink);
  }
  const std::vector<uint32_t> terminals = terminalsOf(scene);
  for (uint32_t vertex : terminals)
    canvas.circle(plot.nodes[vertex], radius + 4, {"#fff", regionColors[0], 3});
  for (size_t vertex = 0; vertex < plot.nodes.size(); ++vertex) {
    const std::string &name = graph.vertices[vertex];
    if (displayWidth(name) > 3) {
      paintPlate(canvas, plot.nodes[vertex], name, 11, groundPaint(Look::Free), ink);
    } else {
      canvas.circle(plot.nodes[vertex], radius, groundPaint(Look::Free));
      canvas.text(plot.nodes[vertex], name, 11, ink);
    }
  }
  Notes notes{terminals.empty() ? "" : "terminal", {}};
  for (const Route &route : plot.routes)
    notes.spots.add({{}, {}, {route.begin(), route.end()}});
  return notes;
}

Notes paintVertexBoard(const Scene &scene, Canvas &canvas) {
  const BoardGraph &graph = *scene.question.graph;
  const auto edges = ArrayRef<NodePair>(graph.edges).take_front(mostDrawnEdges);
  const Plot plot(graph.vertices.size(), edges, 76);
  for (const Route &route : plot.routes)
    canvas.line(route, "#666", 1.2);
  for (size_t index = 0; index < scene.regions.size(); ++index)
    for (Cell cell : scene.regions[index].cells)
      canvas.circle(plot.nodes[indexOf(cell)], cellRadius + 3,
                    {"none", regionColors[index % regionColors.size()], 3});
  Notes notes{
      scene.regions.empty() ? "" : "regions of the goal", {}, paintCellNodes(scene, plot, canvas)};
  if (edges.size() < graph.edges.size())
    notes.lines.push_back(partialNote.str());
  return notes;
}

} // namespace

Notes paintBoardGraph(const Scene &scene, Canvas &canvas) {
  const bool isOfEdges = scene.question.graph->cells == BoardGraph::Cells::Edges;
  return (isOfEdges ? paintEdgeBoard : paintVertexBoard)(scene, canvas);
}

Notes paintGoalGraph(const Scene &scene, Canvas &canvas) {
  const GoalGraph graph(scene.question);
  std::vector<NodePair> edges;
  edges.reserve(graph.edges.size());
  for (const GoalGraph::Edge &edge : graph.edges)
    edges.emplace_back(edge.from, edge.to);
  const Plot plot(graph.numCells + graph.extras.size(), edges, 76, graph.ends);
  for (const auto &[edge, route] : llvm::zip(graph.edges, plot.routes)) {
    const StringRef color =
        scene.question.shownColorOf(edge.owner) == Player::Black ? "#666" : "#8fb0d6";
    canvas.line(route, color, 1.2);
    if (edge.oneWay)
      paintArrowhead(canvas, route, color);
  }
  bool hasHubs = false;
  for (size_t index = 0; index < graph.extras.size(); ++index) {
    const GoalGraph::Extra &extra = graph.extras[index];
    const Player color = scene.question.shownColorOf(extra.owner);
    const Point2D at = plot.nodes[graph.numCells + index];
    hasHubs |= extra.label.empty();
    if (extra.label.empty())
      canvas.circle(at, 4, stonePaint(color));
    else
      paintPlate(canvas, at, extra.label, 12, stonePaint(color),
                 stonePaint(opponentOf(color)).fill);
  }
  Notes notes;
  notes.spots = paintCellNodes(scene, plot, canvas);
  if (hasHubs)
    notes.lines.emplace_back("the cells around one dot are a set");
  if (graph.isPartial)
    notes.lines.push_back(partialNote.str());
  return notes;
}

} // namespace gamec::svg
