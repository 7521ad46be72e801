#include "Analysis/Embedding.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace gamec {

std::optional<Rotation> findRotation(const Relation &symmetric) {
  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_index_t, int>>;
  Graph graph(symmetric.numCells());
  int numEdges = 0;
  for (const auto &[from, to] : symmetric.edges())
    if (from < to)
      boost::add_edge(indexOf(from), indexOf(to), numEdges++, graph);
  std::vector<std::vector<Graph::edge_descriptor>> embedding(symmetric.numCells());
  if (!boost::boyer_myrvold_planarity_test(boost::boyer_myrvold_params::graph = graph,
                                           boost::boyer_myrvold_params::embedding =
                                               embedding.data()))
    return std::nullopt;
  Rotation rotation;
  for (size_t vertex = 0; vertex < embedding.size(); ++vertex) {
    SmallVector<Cell> around;
    for (const Graph::edge_descriptor &edge : embedding[vertex])
      around.push_back(Cell(source(edge, graph) ^ target(edge, graph) ^ vertex));
    rotation.add(around);
  }
  return rotation;
}

std::optional<Lists<Cell>> facesOf(const Relation &symmetric, const Rotation &rotation) {
  // For each edge into a vertex, where the face goes on to; none once it has been walked.
  std::vector<std::optional<Cell>> turns(symmetric.numEdges());
  for (Cell vertex : symmetric.cells()) {
    const ArrayRef<Cell> around = rotation[indexOf(vertex)];
    for (size_t place = 0; place < around.size(); ++place)
      turns[symmetric.indexOfEdge(around[place], vertex)] = around[(place + 1) % around.size()];
  }
  Lists<Cell> faces;
  SmallVector<Cell> face;
  for (auto [from, to] : symmetric.edges()) {
    face.clear();
    while (const auto next = std::exchange(turns[symmetric.indexOfEdge(from, to)], std::nullopt)) {
      face.push_back(to);
      from = std::exchange(to, *next);
    }
    if (!face.empty())
      faces.add(face);
  }
  if (symmetric.numCells() + faces.size() != symmetric.numEdges() / 2 + 2)
    return std::nullopt;
  return faces;
}

} // namespace gamec
