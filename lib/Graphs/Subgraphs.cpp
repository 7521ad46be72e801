// Each search keeps its own stack, since a cycle or a matching can be as long as the graph.
#include "Graphs/Subgraphs.h"

namespace gamec::graphs {
namespace {

/// With fewer choices left than this, trying them costs less than testing whether they can work.
constexpr size_t choicesWorthATest = 6;

/// A vertex on a search's stack, and how many of its options have been tried.
struct Choice {
  Vertex vertex;
  uint32_t numTried = 0;
};

/// What the searches share: the vertices that are still free, and their components.
class FreeVertices {
public:
  FreeVertices(const Graph &graph, Meter meter)
      : graph(graph), meter(meter), isFree(graph.numVertices(), 1), visitOf(graph.numVertices()) {}

protected:
  void forgetVisits() { ++numVisits; }

  /// The free vertices that `start` reaches and that no call since forgetVisits has returned.
  ArrayRef<Vertex> reachedFrom(Vertex start) {
    reached.clear();
    auto reach = [&](Vertex vertex) {
      if (isFree[vertex] && std::exchange(visitOf[vertex], numVisits) != numVisits)
        reached.push_back(vertex);
    };
    auto reachNeighboursOf = [&](Vertex vertex) {
      meter(1 + graph.neighbours(vertex).size() / 8);
      llvm::for_each(graph.neighbours(vertex), reach);
    };
    if (isFree[start])
      reach(start);
    else
      reachNeighboursOf(start);
    for (size_t done = 0; done < reached.size();)
      reachNeighboursOf(reached[done++]);
    return reached;
  }

  const Graph &graph;
  const Meter meter;
  IdVector<Vertex, uint8_t> isFree;

private:
  IdVector<Vertex, uint64_t> visitOf;
  uint64_t numVisits = 0;
  std::vector<Vertex> reached;
};

/// Grows paths from each cycle's least vertex.
class CycleSearch : FreeVertices {
public:
  CycleSearch(const Graph &graph, size_t length, Meter meter)
      : FreeVertices(graph, meter), length(length) {}

  void run(function_ref<bool(ArrayRef<Edge>)> visit) {
    for (uint32_t start = 0; start + length <= graph.numVertices(); ++start) {
      for (extend(Vertex{start}); !path.empty();) {
        meter(1);
        if (path.size() < length) {
          tryNextNeighbour();
          continue;
        }
        if (close() && !visit(edges))
          return;
        retract();
      }
      isFree[Vertex{start}] = 0;
    }
  }

private:
  void extend(Vertex vertex) {
    isFree[vertex] = 0;
    path.push_back({vertex});
    if (length - path.size() > choicesWorthATest && numFreeNeighbours(vertex) > 1 && !canClose())
      retract();
  }

  void retract() {
    isFree[path.back().vertex] = 1;
    path.pop_back();
  }

  void tryNextNeighbour() {
    const ArrayRef<Vertex> options = graph.neighbours(path.back().vertex);
    uint32_t &numTried = path.back().numTried;
    meter(options.size() / 16);
    while (numTried < options.size() && !isFree[options[numTried]])
      ++numTried;
    if (numTried == options.size())
      retract();
    else
      extend(options[numTried++]);
  }

  /// Makes `edges` the cycle that the path closes to, if it does so in the one direction that
  /// counts.
  bool close() {
    if (path[1].vertex > path.back().vertex || !graph.joins(path[0].vertex, path.back().vertex))
      return false;
    edges.clear();
    for (size_t index = 0; index < length; ++index)
      edges.emplace_back(std::minmax(path[index].vertex, path[(index + 1) % length].vertex));
    return true;
  }

  size_t numFreeNeighbours(Vertex vertex) const {
    meter(graph.neighbours(vertex).size() / 16);
    return llvm::count_if(graph.neighbours(vertex), [&](Vertex other) { return isFree[other]; });
  }

  /// The rest of a cycle is reached from the tip, leads back, and has two edges at each vertex.
  bool canClose() {
    const Vertex start = path[0].vertex;
    const Vertex tip = path.back().vertex;
    size_t numUsable = 0;
    bool leadsBack = false;
    forgetVisits();
    for (Vertex vertex : reachedFrom(tip)) {
      const size_t toEnds = size_t{graph.joins(vertex, start)} + size_t{graph.joins(vertex, tip)};
      numUsable += size_t{numFreeNeighbours(vertex) + toEnds >= 2};
      leadsBack |= graph.joins(vertex, start);
    }
    return leadsBack && path.size() + numUsable >= length;
  }

  const size_t length;
  std::vector<Choice> path;
  std::vector<Edge> edges;
};

/// Takes the least free vertex, and matches it with each free neighbour and then with none.
class MatchingSearch : FreeVertices {
public:
  MatchingSearch(const Graph &graph, size_t size, Meter meter)
      : FreeVertices(graph, meter), size(size), numToSpare(graph.numVertices() - 2 * size) {}

  void run(function_ref<bool(ArrayRef<Edge>)> visit) {
    for (openFrom(0); !choices.empty();) {
      const Vertex vertex = choices.back().vertex;
      if (!tryNextOption())
        continue;
      if (matching.size() < size)
        openFrom(indexOf(vertex));
      else if (!visit(matching))
        return;
    }
  }

private:
  void openFrom(uint32_t least) {
    for (; !isFree[Vertex{least}]; ++least)
      meter(size_t{least % 8 == 0});
    const Vertex vertex{least};
    if (size - matching.size() >= choicesWorthATest && graph.neighbours(vertex).size() > 2 &&
        numOddComponents() > numToSpare)
      return;
    isFree[vertex] = 0;
    choices.push_back({vertex});
  }

  /// Undoes the last option of the innermost choice. Returns whether it took another.
  bool tryNextOption() {
    auto &[vertex, numTried] = choices.back();
    const ArrayRef<Vertex> partners = graph.neighbours(vertex);
    meter(1 + partners.size() / 16);
    if (numTried > partners.size()) {
      ++numToSpare;
    } else {
      if (numTried > 0) {
        isFree[matching.back().second] = 1;
        matching.pop_back();
      }
      while (numTried < partners.size() && !isFree[partners[numTried]])
        ++numTried;
      if (numTried++ < partners.size()) {
        matching.emplace_back(vertex, partners[numTried - 1]);
        isFree[matching.back().second] = 0;
        return true;
      }
      if (numToSpare > 0) {
        --numToSpare;
        return true;
      }
    }
    isFree[vertex] = 1;
    choices.pop_back();
    return false;
  }

  /// Each leaves a vertex unmatched.
  size_t numOddComponents() {
    size_t count = 0;
    meter(graph.numVertices() / 8);
    forgetVisits();
    for (Vertex vertex : graph.vertices())
      if (isFree[vertex])
        count += reachedFrom(vertex).size() % 2;
    return count;
  }

  const size_t size;
  /// How many more vertices may stay unmatched.
  size_t numToSpare;
  std::vector<Choice> choices;
  std::vector<Edge> matching;
};

} // namespace

void forEachCycle(const Graph &graph, size_t length, Meter meter,
                  function_ref<bool(ArrayRef<Edge>)> visit) {
  meter(graph.numVertices() / 8);
  if (length >= 3)
    CycleSearch(graph, length, meter).run(visit);
}

void forEachMatching(const Graph &graph, size_t size, Meter meter,
                     function_ref<bool(ArrayRef<Edge>)> visit) {
  meter(graph.numVertices() / 8);
  if (size == 0)
    visit({});
  else if (2 * size <= graph.numVertices())
    MatchingSearch(graph, size, meter).run(visit);
}

void forEachClique(const Graph &graph, size_t size, Meter meter,
                   function_ref<bool(ArrayRef<Vertex>)> visit) {
  if (size == 0) {
    visit({});
    return;
  }
  std::vector<Vertex> clique;
  // For each length of the clique, the later vertices that are joined to all of it, least last.
  std::vector<std::vector<Vertex>> candidates(1);
  meter(graph.numVertices() / 8);
  candidates[0].assign(graph.vertices().begin(), graph.vertices().end());
  std::reverse(candidates[0].begin(), candidates[0].end());
  while (!candidates.empty()) {
    std::vector<Vertex> &rest = candidates.back();
    clique.resize(candidates.size() - 1);
    if (clique.size() + rest.size() < size) {
      candidates.pop_back();
      continue;
    }
    clique.push_back(rest.back());
    rest.pop_back();
    if (clique.size() == size) {
      if (!visit(clique))
        return;
      continue;
    }
    const ArrayRef<Vertex> neighbours = graph.neighbours(clique.back());
    meter(1 + neighbours.size());
    std::vector<Vertex> common;
    llvm::copy_if(llvm::reverse(neighbours), std::back_inserter(common), [&](Vertex vertex) {
      return std::binary_search(rest.begin(), rest.end(), vertex, std::greater());
    });
    candidates.push_back(std::move(common));
  }
}

} // namespace gamec::graphs
