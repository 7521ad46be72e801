#pragma once

#include "Support/Id.h"
#include "Support/Lists.h"

#include "llvm/ADT/BitVector.h"

namespace gamec {

enum class Cell : uint32_t {};

/// Cells in increasing order, each once.
using CellList = std::vector<Cell>;

/// Puts cells in increasing order and drops repeats.
template <typename Cells>
void normalize(Cells &cells) {
  std::sort(cells.begin(), cells.end());
  cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
}

/// A subset of a board's cells.
class CellSet {
public:
  explicit CellSet(size_t numCells, ArrayRef<Cell> members = {}) : bits(numCells) {
    for (Cell cell : members)
      insert(cell);
  }
  static CellSet all(size_t numCells) { return CellSet(numCells).complement(); }
  bool contains(Cell cell) const { return bits[indexOf(cell)]; }
  void insert(Cell cell) { bits.set(indexOf(cell)); }
  void erase(Cell cell) { bits.reset(indexOf(cell)); }
  size_t count() const { return bits.count(); }
  size_t boardSize() const { return bits.size(); }
  CellSet complement() const {
    CellSet result = *this;
    result.bits.flip();
    return result;
  }
  CellSet &operator|=(const CellSet &other) {
    bits |= other.bits;
    return *this;
  }
  bool operator==(const CellSet &other) const { return bits == other.bits; }
  CellList list() const {
    CellList result;
    for (unsigned index : bits.set_bits())
      result.push_back(Cell{index});
    return result;
  }

private:
  llvm::BitVector bits;
};

/// A directed graph on the cells. An undirected one has each edge both ways.
class Relation {
public:
  using Edge = std::pair<Cell, Cell>;

  Relation() = default;
  /// The edges may come in any order and may repeat.
  Relation(size_t numCells, const std::vector<Edge> &edges);

  /// The successors of `cell`, in increasing order.
  ArrayRef<Cell> operator[](Cell cell) const { return successors[indexOf(cell)]; }
  bool contains(Cell from, Cell to) const;
  /// The place in `edges()` of one that is there.
  size_t indexOfEdge(Cell from, Cell to) const {
    return llvm::lower_bound((*this)[from], to) - successors.flat().data();
  }
  size_t numCells() const { return successors.size(); }
  size_t numEdges() const { return successors.flat().size(); }
  IdRange<Cell> cells() const { return IdRange<Cell>(numCells()); }
  std::vector<Edge> edges() const;
  Relation reversed() const;
  bool isSymmetric() const { return *this == reversed(); }
  bool operator==(const Relation &other) const { return successors == other.successors; }

private:
  Lists<Cell> successors;
};

} // namespace gamec
