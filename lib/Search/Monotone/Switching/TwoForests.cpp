#include "Search/Monotone/Switching/TwoForests.h"

#include <numeric>

namespace gamec::searching {
namespace {

/// One forest, with a root in each tree. It lists the edges of paths, each edge only once.
class RootedForest {
public:
  RootedForest(ArrayRef<TwoForests::Edge> edges, unsigned forest, unsigned numVertices)
      : vertices(numVertices), top(numVertices) {
    std::iota(top.begin(), top.end(), 0);
    std::vector<SmallVector<unsigned, 4>> incident(numVertices);
    for (unsigned edge = 0; edge < edges.size(); ++edge)
      if (edges[edge].forest == forest)
        for (unsigned end : {edges[edge].from, edges[edge].to})
          incident[end].push_back(edge);
    for (unsigned root = 0; root < numVertices; ++root) {
      if (vertices[root].depth != 0)
        continue;
      vertices[root] = {root, root, 0, 1};
      for (SmallVector<unsigned, 32> pending{root}; !pending.empty();) {
        const unsigned parent = pending.pop_back_val();
        for (unsigned edge : incident[parent]) {
          const unsigned child = edges[edge].from ^ edges[edge].to ^ parent;
          if (vertices[child].depth == 0) {
            vertices[child] = {root, parent, edge, vertices[parent].depth + 1};
            pending.push_back(child);
          }
        }
      }
    }
  }

  bool joins(unsigned from, unsigned to) const { return vertices[from].root == vertices[to].root; }

  void listPath(unsigned from, unsigned to, std::vector<unsigned> &listed) {
    while ((from = topOf(from)) != (to = topOf(to))) {
      if (vertices[from].depth < vertices[to].depth)
        std::swap(from, to);
      listed.push_back(vertices[from].edge);
      top[from] = vertices[from].parent;
    }
  }

private:
  unsigned topOf(unsigned vertex) {
    while (top[vertex] != vertex)
      vertex = top[vertex] = top[top[vertex]];
    return vertex;
  }

  struct Vertex {
    /// `edge` leads to `parent`. A root has depth 1.
    unsigned root, parent, edge, depth;
  };
  std::vector<Vertex> vertices;
  /// Leads up over the edges that have been listed.
  std::vector<unsigned> top;
};

} // namespace

std::optional<std::vector<unsigned>> TwoForests::placeLast() {
  std::array<RootedForest, 2> forests{RootedForest(edges, 0, numVertices),
                                      RootedForest(edges, 1, numVertices)};
  std::vector<unsigned> queue{static_cast<unsigned>(edges.size() - 1)};
  // For each place in the queue, that of the edge which would take its room.
  std::vector<size_t> wantedBy{0};
  for (size_t next = 0; next < queue.size(); ++next) {
    const Edge edge = edges[queue[next]];
    for (unsigned forest : {0, 1}) {
      if (!forests[forest].joins(edge.from, edge.to)) {
        std::optional<unsigned> room = forest;
        for (size_t place = next; room; place = wantedBy[place])
          std::swap(room, edges[queue[place]].forest);
        return std::nullopt;
      }
      forests[forest].listPath(edge.from, edge.to, queue);
      wantedBy.resize(queue.size(), next);
    }
  }
  queue.erase(queue.begin());
  return queue;
}

void TwoForests::add(unsigned from, unsigned to) {
  edges.push_back({from, to});
  if (clumps.findLeader(from) == clumps.findLeader(to))
    return;
  if (const std::optional<std::vector<unsigned>> obstacles = placeLast())
    for (unsigned edge : *obstacles)
      clumps.join(edges[edge].from, edges[edge].to);
}

std::vector<unsigned> TwoForests::obstaclesBetween(unsigned from, unsigned to) {
  edges.push_back({from, to});
  std::optional<std::vector<unsigned>> obstacles = placeLast();
  assert(obstacles && "the vertices are in two blocks");
  edges.pop_back();
  return std::move(*obstacles);
}

llvm::IntEqClasses TwoForests::blocks() const {
  std::vector<Edge> kept;
  llvm::copy_if(edges, std::back_inserter(kept), [](const Edge &edge) { return edge.forest; });
  for (;;) {
    std::array<llvm::IntEqClasses, 2> trees{numVertices, numVertices};
    for (const Edge &edge : kept)
      trees[*edge.forest].join(edge.from, edge.to);
    for (llvm::IntEqClasses &classes : trees)
      classes.compress();
    const size_t numBefore = kept.size();
    llvm::erase_if(kept, [&](const Edge &edge) {
      return trees[1 - *edge.forest][edge.from] != trees[1 - *edge.forest][edge.to];
    });
    if (kept.size() == numBefore)
      return trees[0];
  }
}

} // namespace gamec::searching
