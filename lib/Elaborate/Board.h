// The cells of the game being elaborated, and their coordinates.
#pragma once

#include "Elaborate/Budget.h"
#include "Elaborate/Value.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringMap.h"

#include <deque>

namespace gamec::elab {

std::string describe(const Tuple &tuple);

class Board {
public:
  /// `place` is empty for a cell that only has a name.
  void add(std::string name, const Tuple &place, StringRef where);
  /// The whole board. A vertex's coordinate is its number, and an edge's are its ends.
  void addGraph(const graphs::Graph &source, BoardGraph::Cells part, StringRef where);
  void wrap(int64_t axis, StringRef where);
  void setGrid(Layout::Grid kind, StringRef where);
  /// The grid, which cannot change from now on.
  bool isHex(StringRef where);
  /// Notes that something now relies on the cells being complete.
  void freeze(StringRef where);

  /// Where the cells and the grid were first relied on.
  struct Uses {
    StringRef ofCells, ofGrid;
    size_t count() const { return size_t{!ofCells.empty()} + size_t{!ofGrid.empty()}; }
  };

  size_t size() const { return cells.size(); }
  size_t dimensions() const { return low.size(); }
  std::optional<Cell> named(StringRef name) const;
  /// The cell that a name in a program means. A graph's names come from a file that the program's
  /// author may never see, so they are only written as strings.
  std::optional<Cell> identified(StringRef name) const {
    return graph ? std::nullopt : named(name);
  }
  bool isOfEdges() const { return graph && graph->cells == BoardGraph::Cells::Edges; }
  void requireDimensions(const Tuple &place, StringRef where) const;
  /// Wraps around where the board does.
  std::optional<Cell> at(Tuple place) const;
  const Tuple &placeOf(Cell cell) const { return places[indexOf(cell)]; }
  Relation step(const Tuple &offset, StringRef where, Budget &budget);
  /// On the board of a graph: between the ends of an edge, or the edges at a vertex.
  Relation adjacency(StringRef where, Budget &budget) const;
  std::optional<Layout> layout() const;

  IdVector<Cell, CellInfo> cells;
  std::optional<BoardGraph> graph;
  Uses uses;

private:
  void requireOpen(StringRef where) const;
  void insert(std::string name, const Tuple &place, StringRef where);

  /// A deque, as the keys of byPlace point into it.
  std::deque<Tuple> places;
  llvm::StringMap<Cell> byName;
  llvm::DenseMap<ArrayRef<int64_t>, Cell> byPlace;
  Tuple low, high;
  SmallVector<bool> wraps;
  Layout::Grid grid = Layout::Grid::Square;
};

} // namespace gamec::elab
