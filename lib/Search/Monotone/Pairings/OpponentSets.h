// The opponent's winning sets, which a pairing must block: Black's own, or for White the
// transversals of his.
#pragma once

#include "Game/Positional/PositionalGame.h"

namespace gamec::searching {

/// A player takes `opening`, if there is one, and then answers a move in a pair with its partner.
struct Pairing {
  std::optional<Cell> opening;
  std::vector<std::array<Cell, 2>> pairs;
};

/// The free cells of all her sets, if they are few and simple to list. Adds its work to `steps`.
std::optional<Lists<Cell>> listOpponentSets(const PositionalGame &game, Player player,
                                            uint64_t &steps);

/// Finds the opponent's sets that a pairing leaves to the opponent, a little work at a time.
class OpponentSetFinder {
public:
  OpponentSetFinder(const PositionalGame &game, Player player);

  void start(const Pairing &tried);
  /// Whether all are ruled out that `next` has not given.
  bool isDone() const { return pending.empty(); }
  /// The free cells of a set of hers, if this step finds one. Adds its work to `steps`.
  std::optional<CellList> next(uint64_t &steps);

private:
  bool isWinning(const CellSet &hers, uint64_t &steps) const;
  /// Drops cells one by one, for as long as the rest is a set of hers.
  void shrink(CellSet &set, ArrayRef<Cell> cells, uint64_t &steps) const;

  const PositionalGame &game;
  const Player player;
  uint64_t stepsPerTest;
  Pairing pairing;
  /// Of the free cells, the paired ones come first.
  std::vector<Cell> order;
  /// Each set of hers that is left lies within one of these.
  std::vector<CellSet> pending;
};

} // namespace gamec::searching
