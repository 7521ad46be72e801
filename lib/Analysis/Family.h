// Black's minimal winning sets as bit masks, for the static analyses of -O2.
//
// The analyses see a maker-breaker game in which the players alternate. A White goal can only hurt
// Black, so what they refute is refuted in maker-maker play too.
#pragma once

#include "Analysis/Analyses.h"
#include "Analysis/BitSets.h"
#include "Analysis/Work.h"

namespace gamec::threats {

using Mask = Bits<2>;
constexpr size_t mostCells = Mask::capacity;
constexpr size_t mostSets = 6000;

inline Mask maskOf(Cell cell) { return Mask::of(indexOf(cell)); }
inline Mask maskOf(ArrayRef<Cell> cells) { return bitsOf<Mask>(cells); }
inline bool has(Mask mask, Cell cell) { return mask.contains(indexOf(cell)); }
inline Cell lowestOf(Mask mask) { return Cell{mask.first()}; }

/// The cells of a mask, for a range-based loop.
struct CellsOf {
  Mask rest;
  CellsOf begin() const { return *this; }
  static CellsOf end() { return {}; }
  Cell operator*() const { return lowestOf(rest); }
  void operator++() { rest.erase(rest.first()); }
  bool operator!=(CellsOf) const { return rest.any(); }
};
CellList listOf(Mask mask);

/// The minimal sets of free cells that `player` lacks and has moves for. None if they are too many.
std::optional<std::vector<Mask>> setsOf(const Game &game, Player player, Analyses &analyses);

struct Family {
  /// Each has from 1 to `moves` cells, and none contains another.
  std::vector<Mask> sets;
  /// Black's.
  unsigned moves = 0;

  /// The players must alternate. None if play has ended, or the cells or sets are too many.
  static std::optional<Family> of(const Game &game, Analyses &analyses);

  Mask cells() const;
  /// The cells that win at once.
  Mask threats() const;
  /// `cell` must not win at once.
  Family afterBlack(Cell cell, Work &work) const;
  Family afterWhite(Cell cell) const;

  Dominance<Mask> dominance() const;
  /// `among` without the cells for which another of them is at least as good, for either player.
  Mask undominated(Mask among) const;
  /// Those in the most and the shortest sets first.
  std::vector<Cell> byWeight(Mask among) const;
};

} // namespace gamec::threats
