// A game with no layout as a graph in the plane.
#pragma once

#include "Game/Game.h"

namespace gamec {

struct Point2D {
  double x = 0;
  double y = 0;
};

/// Its first nodes are the cells.
struct GoalGraph {
  /// A terminal of a network, or with no label the hub that joins the cells of a winning set.
  struct Extra {
    StringRef label;
    Player owner;
  };
  struct Edge {
    uint32_t from;
    uint32_t to;
    Player owner;
    bool oneWay;
  };

  explicit GoalGraph(const Game &game);

  /// A place for each node, with edges about one unit long.
  std::vector<Point2D> arrange() const;

  uint32_t numCells;
  std::vector<Extra> extras;
  std::vector<Edge> edges;
  /// Whether some sets or edges are left out, because a picture could not show them apart.
  bool isPartial = false;

private:
  uint32_t addExtra(StringRef label, Player owner);
  void addEdge(Edge edge);
  void add(const Relation &relation, Player owner);
  void add(const Network &network, Player owner);
  void add(const SetsGoal &term, Player owner);
};

} // namespace gamec
