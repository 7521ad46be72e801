#include "Graphs/Graph.h"

#include "llvm/ADT/StringExtras.h"

#include <numeric>

namespace gamec::graphs {

Graph::Graph(std::string name, std::vector<Label> unsorted, std::vector<Edge> edges)
    : title(std::move(name)), sortedEdges(std::move(edges)) {
  std::vector<uint32_t> order(unsorted.size());
  std::iota(order.begin(), order.end(), 0);
  llvm::sort(order,
             [&](uint32_t a, uint32_t b) { return unsorted[a].number < unsorted[b].number; });
  IdVector<Vertex, Vertex> renumbered(order.size());
  for (uint32_t index : order)
    renumbered[Vertex{index}] = labels.add(std::move(unsorted[index]));

  for (Edge &edge : sortedEdges)
    edge = std::minmax(renumbered[edge.first], renumbered[edge.second]);
  llvm::sort(sortedEdges);
  sortedEdges.erase(std::unique(sortedEdges.begin(), sortedEdges.end()), sortedEdges.end());

  IdVector<Vertex, std::vector<Vertex>> lists(numVertices());
  for (const auto &[low, high] : sortedEdges) {
    lists[low].push_back(high);
    lists[high].push_back(low);
  }
  for (const std::vector<Vertex> &list : lists)
    adjacent.add(list);
}

bool Graph::joins(Vertex a, Vertex b) const {
  return std::binary_search(neighbours(a).begin(), neighbours(a).end(), b);
}

std::optional<Vertex> Graph::numbered(int64_t number) const {
  const auto found =
      llvm::partition_point(labels, [&](const Label &label) { return label.number < number; });
  if (found == labels.end() || found->number != number)
    return std::nullopt;
  return static_cast<Vertex>(found - labels.begin());
}

std::optional<Vertex> Graph::named(StringRef name) const {
  const std::string word = asOneWord(name);
  for (Vertex vertex : vertices())
    if (labels[vertex].name == word)
      return vertex;
  return std::nullopt;
}

std::string asOneWord(StringRef name) {
  std::string word;
  bool followsPunctuation = false;
  for (const char c : name.trim()) {
    const bool isPunctuation = c == ',' || c == ';';
    if (c != ' ' || !followsPunctuation)
      word += isPunctuation || llvm::isSpace(c) ? '_' : c;
    followsPunctuation = isPunctuation;
  }
  return word;
}

std::vector<Label> numberedLabels(uint32_t count) {
  std::vector<Label> labels;
  for (uint32_t number = 1; number <= count; ++number)
    labels.push_back({static_cast<int32_t>(number), std::to_string(number)});
  return labels;
}

Graph complete(uint32_t numVertices) {
  std::vector<Edge> edges;
  for (uint32_t a = 0; a < numVertices; ++a)
    for (uint32_t b = a + 1; b < numVertices; ++b)
      edges.emplace_back(Vertex{a}, Vertex{b});
  return {"complete(" + std::to_string(numVertices) + ")", numberedLabels(numVertices),
          std::move(edges)};
}

Graph cycle(uint32_t numVertices) {
  std::vector<Edge> edges;
  for (uint32_t a = 0; a < numVertices; ++a)
    edges.emplace_back(Vertex{a}, Vertex{(a + 1) % numVertices});
  return {"cycle(" + std::to_string(numVertices) + ")", numberedLabels(numVertices),
          std::move(edges)};
}

Graph grid(uint32_t columns, uint32_t rows) {
  const uint32_t size = columns * rows;
  std::vector<Edge> edges;
  for (uint32_t a = 0; a < size; ++a) {
    if ((a + 1) % columns != 0)
      edges.emplace_back(Vertex{a}, Vertex{a + 1});
    if (a + columns < size)
      edges.emplace_back(Vertex{a}, Vertex{a + columns});
  }
  return {"grid(" + std::to_string(columns) + ", " + std::to_string(rows) + ")",
          numberedLabels(size), std::move(edges)};
}

Graph petersen() {
  std::vector<Edge> edges;
  for (uint32_t a = 0; a < 5; ++a) {
    edges.emplace_back(Vertex{a}, Vertex{(a + 1) % 5});
    edges.emplace_back(Vertex{a}, Vertex{a + 5});
    edges.emplace_back(Vertex{a + 5}, Vertex{(a + 2) % 5 + 5});
  }
  return {"petersen", numberedLabels(10), std::move(edges)};
}

} // namespace gamec::graphs
