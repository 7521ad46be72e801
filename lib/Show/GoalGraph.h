// The goals of a game with no layout, as a graph.
#pragma once

#include "Game/Question.h"

namespace gamec {

/// Its first nodes are the cells.
struct GoalGraph {
  /// A region, or with no label the hub that joins the cells of a winning set.
  struct Extra {
    std::string label;
    Player owner;
  };
  struct Edge {
    uint32_t from;
    uint32_t to;
    Player owner;
    bool oneWay;
  };

  explicit GoalGraph(const Question &question);

  uint32_t numCells;
  std::vector<Extra> extras;
  std::vector<Edge> edges;
  /// The nodes where the first path starts and ends.
  std::optional<std::pair<uint32_t, uint32_t>> ends;
  /// Whether some sets or edges are left out, because a picture could not show them apart.
  bool isPartial = false;

private:
  void add(const Goal &goal, Player owner);
  void add(const Relation &relation, Player owner);
  bool addExtra(StringRef label, ArrayRef<Cell> cells, Player owner);
  void addEdge(Edge edge);
};

/// Of any graph.
constexpr size_t mostDrawnEdges = 20'000;

} // namespace gamec
