// The board and the winning sets as conditions, from move to move.
//
// A set of Black's is live while it has no white stone and he has moves enough for it. A set of n
// cells is lost once more than k - n of his k moves have missed it, so the misses are counted.
#pragma once

#include "Encode/Monotone/Threats/GateBuilder.h"
#include "Encode/Monotone/Threats/Hypergraph.h"

namespace gamec::threats {

using PerCell = IdVector<Cell, Expr>;

Exprs atCells(const PerCell &conditions, const Mask &cells);

class Position {
public:
  /// `prover` is the existential player, whose moves Play IR calls black.
  Position(const Hypergraph &graph, GateBuilder &gates, Player prover);

  Player mover() const { return graph.moverAt(time); }
  Expr has(Player player, Cell cell) const { return stones[sideOf(player)][cell]; }
  Expr isFree(Cell cell) const;
  Exprs stonesIn(Player player, const Mask &cells) const {
    return atCells(stones[sideOf(player)], cells);
  }
  Expr hasAll(Player player, const Mask &cells) const;
  Expr hasNone(Player player, const Mask &cells) const;
  Expr lacksOneAtMost(Player player, const Mask &cells) const;
  /// Each of the player's sets has one. One of White's is live while it has no black stone.
  ArrayRef<Expr> liveSets(Player player) const { return live[sideOf(player)]; }
  /// Until this is called, they stay as they were before the latest moves.
  void updateLiveSets(Player player);

  /// Adds the next move to the prefix, and returns whether it takes each cell. The other player has
  /// a variable a cell, of which the first true one counts, and takes only a cell that `isNeeded`.
  PerCell move(Expr isOn, const PerCell &isNeeded = {});

  /// Adds the next move, with a code for the cell and with clauses only for the directions in which
  /// the prover could cheat: he may have fewer stones than he took, and she more.
  void moveLoosely(Expr isOn);

  const Hypergraph &graph;
  GateBuilder &gates;
  const Player prover;
  /// The moves made, and Black's among them.
  unsigned time = 0, numBlackMoves = 0;

private:
  struct MissCounter {
    /// Entry n says that the set has had at most n misses, for each n below what it can afford.
    SmallVector<Expr, 2> fewMisses;
    /// Whether Black's last move was not one miss too many.
    Expr hasTime;
  };
  static size_t sideOf(Player player) { return static_cast<size_t>(player); }
  /// Gives whether it names each cell.
  PerCell declareMove(bool mayBeUnary);
  void countMisses(const PerCell &taken);

  std::array<PerCell, 2> stones;
  std::vector<MissCounter> counters;
  std::array<std::vector<Expr>, 2> live;
  /// Says for each player whether the other has moved since `live` was made.
  std::array<bool, 2> mayBeBlocked{};
};

} // namespace gamec::threats
