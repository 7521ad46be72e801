#include "Show/GoalText.h"
#include "Show/Text.h"

namespace gamec {

/// The characters from one column of the table of edges to the next.
static size_t tablePitch(const BoardGraph &graph) {
  size_t pitch = 0;
  for (const std::string &vertex : graph.vertices)
    pitch = std::max(pitch, displayWidth(vertex) + 1);
  return pitch;
}

/// A table must fit, be about half full, and give each edge's name.
static bool suitsTable(const Scene &scene) {
  const BoardGraph &graph = *scene.board.graph;
  const size_t size = graph.vertices.size();
  if (graph.cells != BoardGraph::Cells::Edges || graph.edges.empty() ||
      (size + 1) * tablePitch(graph) > textColumns || 4 * graph.edges.size() < size * (size - 1))
    return false;
  return llvm::all_of(scene.board.cells.ids(), [&](Cell cell) {
    const auto &[from, to] = graph.edges[indexOf(cell)];
    return scene.board.cells[cell].name ==
           graph.vertices[std::min(from, to)] + "-" + graph.vertices[std::max(from, to)];
  });
}

/// Both halves are filled in, so that one row has all the edges of a vertex.
static void writeEdgeTable(const Scene &scene, raw_ostream &out) {
  const BoardGraph &graph = *scene.question.graph;
  const size_t size = graph.vertices.size();
  std::vector<std::string> symbols(size, std::string(size, ' '));
  for (Cell cell : scene.board.cells.ids()) {
    const auto &[from, to] = graph.edges[indexOf(cell)];
    symbols[from][to] = symbols[to][from] = scene.symbolAt(cell);
  }
  const size_t pitch = tablePitch(graph);
  std::string line(pitch, ' ');
  for (const std::string &vertex : graph.vertices)
    line += padded(vertex, pitch);
  out << StringRef(line).rtrim() << '\n';
  for (size_t row = 0; row < size; ++row) {
    line = padded(graph.vertices[row], pitch);
    for (const char symbol : symbols[row])
      line += padded(std::string(1, symbol), pitch);
    out << StringRef(line).rtrim() << '\n';
  }
  out << "an edge is named by its ends, as in " << scene.board.cells[Cell{0}].name << '\n';
}

static void writeListsByVertex(const Scene &scene, raw_ostream &out) {
  const BoardGraph &graph = *scene.question.graph;
  const bool isOfEdges = graph.cells == BoardGraph::Cells::Edges;
  std::vector<CellList> around(graph.vertices.size());
  for (uint32_t edge = 0; edge < graph.edges.size(); ++edge) {
    const auto &[from, to] = graph.edges[edge];
    around[from].push_back(Cell{isOfEdges ? edge : to});
    around[to].push_back(Cell{isOfEdges ? edge : from});
  }
  out << (isOfEdges ? "each vertex, and its edges:\n" : "each vertex, and its neighbours:\n");
  for (uint32_t vertex = 0; vertex < around.size(); ++vertex) {
    std::string entry = (isOfEdges ? graph.vertices[vertex] : scene.marked(Cell{vertex})) + ":";
    normalize(around[vertex]);
    for (Cell cell : around[vertex])
      entry += " " + scene.marked(cell);
    for (const std::string &line : wrapWords(entry, textColumns - 2, 4))
      out << "  " << line << '\n';
  }
}

void writeGraph(const Scene &scene, raw_ostream &out) {
  (suitsTable(scene) ? writeEdgeTable : writeListsByVertex)(scene, out);
  out << '\n';
}

} // namespace gamec
