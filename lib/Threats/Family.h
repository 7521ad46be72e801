// Black's minimal winning sets as bit masks, for the static analyses of -O2.
//
// The analyses see a maker-breaker game in which the players alternate. A White goal can only hurt
// Black, so what they refute is refuted in maker-maker play too.
#pragma once

#include "Game/Game.h"

namespace gamec::threats {

__extension__ using Mask = unsigned __int128;
constexpr size_t mostCells = 128;
constexpr size_t mostSets = 6000;

inline Mask maskOf(Cell cell) { return Mask{1} << indexOf(cell); }
Mask maskOf(ArrayRef<Cell> cells);
inline bool has(Mask mask, Cell cell) { return (mask & maskOf(cell)) != 0; }
inline unsigned sizeOf(Mask mask) {
  return __builtin_popcountll(static_cast<uint64_t>(mask)) +
         __builtin_popcountll(static_cast<uint64_t>(mask >> 64));
}
inline Cell lowestOf(Mask mask) {
  const auto low = static_cast<uint64_t>(mask);
  return Cell(low != 0 ? __builtin_ctzll(low)
                       : 64 + __builtin_ctzll(static_cast<uint64_t>(mask >> 64)));
}

/// The cells of a mask, for a range-based loop.
struct CellsOf {
  Mask rest;
  CellsOf begin() const { return *this; }
  static CellsOf end() { return {0}; }
  Cell operator*() const { return lowestOf(rest); }
  void operator++() { rest &= rest - 1; }
  bool operator!=(CellsOf other) const { return rest != other.rest; }
};
CellList listOf(Mask mask);

/// The fixed effort of one pass, in steps of a few nanoseconds. An analysis that runs out says
/// less.
class Work {
public:
  bool spend(size_t steps) { return (left -= static_cast<int64_t>(steps)) > 0; }
  bool isLeft() const { return left > 0; }

private:
  int64_t left = 20'000'000;
};

/// The minimal sets of at most `maxSize` free cells that `player` lacks. None if they are too many.
std::optional<std::vector<Mask>> setsOf(const Game &game, Player player, size_t maxSize);

struct Family {
  /// Each has from 1 to `moves` cells, and none contains another.
  std::vector<Mask> sets;
  /// Black's.
  unsigned moves = 0;

  /// None if the players do not alternate, play has ended, or the cells or sets are too many.
  static std::optional<Family> of(const Game &game);

  Mask cells() const;
  /// The cells that win at once.
  Mask threats() const;
  /// `cell` must not win at once.
  Family afterBlack(Cell cell, Work &work) const;
  Family afterWhite(Cell cell) const;

  /// For each cell in a set, the other cells that are in all of its sets.
  IdVector<Cell, Mask> dominators() const;
  /// `among` without the cells for which another of them is at least as good, for either player.
  Mask undominated(Mask among) const;
  /// Those in the most and the shortest sets first.
  std::vector<Cell> byWeight(Mask among) const;
};

} // namespace gamec::threats
