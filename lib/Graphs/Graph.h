// Simple undirected graphs, as values of the language.
#pragma once

#include "Support/Id.h"
#include "Support/Limits.h"
#include "Support/Lists.h"

#include <optional>
#include <string>

namespace gamec::graphs {

constexpr uint32_t mostVertices = limits::cells;
/// That limit counts each direction.
constexpr uint32_t mostEdges = limits::edges / 2;

enum class Vertex : uint32_t {};
using Edge = std::pair<Vertex, Vertex>;

/// The language computes with a vertex's number, and people see its name.
struct Label {
  int32_t number;
  std::string name;
};

class Graph {
public:
  /// The labels' numbers must differ, and no edge may be a loop. The edges index `labels`, and may
  /// repeat. Vertices are put in the order of their numbers.
  Graph(std::string name, std::vector<Label> labels, std::vector<Edge> edges);

  /// For people, as in "complete(5)".
  const std::string &name() const { return title; }
  size_t numVertices() const { return labels.size(); }
  IdRange<Vertex> vertices() const { return labels.ids(); }
  const Label &labelOf(Vertex vertex) const { return labels[vertex]; }
  /// In increasing order, each with its lesser end first.
  ArrayRef<Edge> edges() const { return sortedEdges; }
  /// In increasing order.
  ArrayRef<Vertex> neighbours(Vertex vertex) const { return adjacent[indexOf(vertex)]; }
  bool joins(Vertex a, Vertex b) const;
  std::optional<Vertex> numbered(int64_t number) const;
  /// Also by the name that the file has, before `asOneWord`.
  std::optional<Vertex> named(StringRef name) const;

private:
  std::string title;
  IdVector<Vertex, Label> labels;
  std::vector<Edge> sortedEdges;
  Lists<Vertex> adjacent;
};

/// `name` with `_` for each space, comma or semicolon, which separate the cells in a list of moves.
/// A comma and its space count as one.
std::string asOneWord(StringRef name);

/// The labels 1 to `count`.
std::vector<Label> numberedLabels(uint32_t count);

Graph complete(uint32_t numVertices);
/// Of at least three vertices.
Graph cycle(uint32_t numVertices);
/// Numbered row by row.
Graph grid(uint32_t columns, uint32_t rows);
/// The outer cycle is 1 to 5, and a spoke joins v to v + 5.
Graph petersen();

} // namespace gamec::graphs
