// A position of a switching game, in which Black's edges are contracted and White's deleted.
//
// By Lehman's theorem Black wins moving second just if the terminals lie in one block: a set of
// vertices with two disjoint spanning trees. When White cuts one tree, he mends it with an edge of
// the other. He wins moving first just if one more edge would make such a block, since he can play
// as if White had just cut that.
//
// Otherwise the edges between blocks split into two forests that both leave two terminals apart,
// and White wins moving second: when he closes a cycle or a path in one, she cuts it.
#pragma once

#include "Game/Player.h"
#include "Search/Driver/Budget.h"
#include "Search/Monotone/Switching/Multigraph.h"
#include "Search/Monotone/Switching/TwoForests.h"

namespace gamec::searching {

using CellOwners = IdVector<Cell, std::optional<Player>>;

class SwitchingPosition {
public:
  /// The budget may be overdrawn: only a stop, or having none to begin with, ends the work.
  static std::optional<SwitchingPosition> of(const Multigraph &graph, const CellOwners &owners,
                                             Budget &budget);

  struct Outcome {
    /// If Black wins, he needs no more moves than these.
    std::optional<size_t> movesToWin;
    /// The winner plays this if it is his turn. None if any will do.
    std::optional<Cell> move = {};
  };
  Outcome outcomeFor(Player mover) &&;

  bool isWonMovingSecond() const { return !terminalApart(); }
  /// Tells whether the hub is in the block of the first terminal.
  bool isInBlock(unsigned hub) const { return blocks[vertexOf[hub]] == blocks[vertexOf[0]]; }
  /// The free cells of one of that block's trees.
  CellList tree(unsigned forest) const;

  struct Separation {
    /// Each hub has one. Blocks 0 and 1 hold the terminals that stay apart.
    std::vector<unsigned> blockOf;
    std::array<CellList, 2> forests;
  };
  /// There is one just if White wins moving second.
  std::optional<Separation> separation() const;

private:
  SwitchingPosition(const Multigraph &graph, llvm::IntEqClasses contracted)
      : numHubs(graph.numHubs), numTerminals(graph.numTerminals), vertexOf(std::move(contracted)),
        forests(vertexOf.getNumClasses()) {}

  /// The vertex of a terminal that is not in the block of the first.
  std::optional<unsigned> terminalApart() const { return terminalApart(blocks); }
  std::optional<unsigned> terminalApart(const llvm::IntEqClasses &classes) const;
  std::optional<Separation> separationOf(unsigned first, unsigned second) const;
  /// The trees of a forest, without the edge that is no cell.
  llvm::IntEqClasses treesOf(unsigned forest) const;
  std::vector<unsigned> edgesInBlock(unsigned forest) const;
  Outcome withOneMoreEdge(Player mover);

  unsigned numHubs, numTerminals;
  llvm::IntEqClasses vertexOf;
  TwoForests forests;
  /// Each edge is one of these cells.
  std::vector<Cell> cells;
  llvm::IntEqClasses blocks;
};

} // namespace gamec::searching
