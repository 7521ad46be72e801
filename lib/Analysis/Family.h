// Black's minimal winning sets as bit masks, for the static analyses of -O2.
//
// The analyses see a maker-breaker game in which the players alternate. A White goal can only hurt
// Black, so what they refute is refuted in maker-maker play too.
#pragma once

#include "Analysis/Analyses.h"
#include "Analysis/BitSets.h"
#include "Analysis/WideBits.h"
#include "Analysis/Work.h"

namespace gamec::threats {

using Mask = WideBits;

inline Mask maskOf(Cell cell) { return Mask::of(indexOf(cell)); }
inline Mask maskOf(ArrayRef<Cell> cells) { return bitsOf<Mask>(cells); }
inline bool has(const Mask &mask, Cell cell) { return mask.contains(indexOf(cell)); }
inline Cell lowestOf(const Mask &mask) { return Cell{mask.first()}; }

SmallVector<Cell, 16> cellsOf(const Mask &mask);
CellList listOf(const Mask &mask);

/// The minimal sets of free cells that `player` lacks and has moves for. None if they are too many.
std::optional<std::vector<Mask>> setsOf(const PositionalGame &game, Player player,
                                        Analyses &analyses);

struct Family {
  /// Each has from 1 to `moves` cells, and none contains another unless the work ran out.
  std::vector<Mask> sets;
  /// The number of moves that Black has.
  unsigned moves = 0;
  /// Every cell is below it.
  size_t numCells = 0;

  /// The players must alternate. None if play has ended, or the sets are too many to list.
  static std::optional<Family> of(const PositionalGame &game, Analyses &analyses);

  /// An analysis gets fewer steps on a board where masks are slow.
  Work budget(int64_t steps = Work::usual) const;

  /// Rates from 1 to 16 how much analysis the game is worth. One move more is far harder to solve.
  int64_t effort() const;

  Mask cells() const;
  /// The cells that win at once.
  Mask threats() const;
  /// `cell` must not win at once.
  Family afterBlack(Cell cell, Work &work) const;
  Family afterWhite(Cell cell, Work &work) const;

  Dominance<Mask, std::vector<Mask>> dominance() const;
  /// `among` without the cells for which another of them is at least as good, for either player.
  Mask undominated(const Mask &among) const;
  /// Cells in the most and the shortest sets come first.
  std::vector<Cell> byWeight(const Mask &among) const;
};

} // namespace gamec::threats
