// Which moves of a game with a rulebook to try first. Nothing here bears on a verdict.
#pragma once

#include "Search/General/LiveRules.h"

namespace gamec::searching {

class MoveOrder {
public:
  explicit MoveOrder(const MaskedRules &rules);

  /// Puts the most promising first: by the live cases, or without any by the moves that are left.
  void sort(std::vector<Move> &moves, const LiveRules &live, Player mover);

  /// `best` has succeeded after `tried` had failed.
  void learn(Player mover, Move best, ArrayRef<Move> tried);

private:
  void weighCells(const LiveRules &live);
  int worthOfStones(const LiveRules &live, Player mover, Move move) const;
  int mobilityAfter(const LiveRules &live, Player mover, Move move);

  const MaskedRules &rules;
  /// What a stone on each cell does for or against the live cases.
  IdVector<Cell, int> weights;
  /// By player: how often each move has succeeded of late.
  std::array<IdVector<Move, int>, 2> history;
  Board scratch;
  std::vector<std::pair<int, Move>> ranked;
};

} // namespace gamec::searching
