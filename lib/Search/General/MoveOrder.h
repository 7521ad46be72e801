// Which moves of a game with a rulebook to try first. Nothing here bears on a verdict.
#pragma once

#include "Search/General/LiveRules.h"

namespace gamec::searching {

class MoveOrder {
public:
  MoveOrder(const MaskedRules &rules, BitInterpreter &interpreter);

  /// Puts the most promising first: by the tests of live cases, or without any by the moves that
  /// are left and by what the guards of live cases lack.
  void sort(std::vector<Move> &moves, const LiveRules &live, Player mover);

  /// `best` has succeeded after `tried` had failed.
  void learn(Player mover, Move best, ArrayRef<Move> tried);

private:
  /// Returns whether any case counts.
  bool weighCells(const LiveRules &live);
  int worthOfStones(const LiveRules &live, Player mover, Move move) const;
  int prospectsAfter(const LiveRules &live, Player mover, Move move);
  // These two judge `scratch` for `mover`, by the rules of `player`.
  int mobility(const LiveRules &live, Player mover, Player player);
  int progress(const LiveRules &live, Player mover, Player player);

  const MaskedRules &rules;
  BitInterpreter &interpreter;
  /// What a stone on each cell does for or against the live cases.
  IdVector<Variable, int> weights;
  /// By player: how often each move has succeeded of late.
  std::array<IdVector<Move, int>, 2> history;
  Board scratch;
  std::vector<std::pair<int, Move>> ranked;
};

} // namespace gamec::searching
