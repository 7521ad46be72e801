#include "Threats/Family.h"

#include "Game/Rules.h"
#include "Game/WinningSets.h"

#include <cmath>

namespace gamec::threats {

Mask maskOf(ArrayRef<Cell> cells) {
  Mask mask = 0;
  for (Cell cell : cells)
    mask |= maskOf(cell);
  return mask;
}

CellList listOf(Mask mask) {
  CellList cells;
  for (Cell cell : CellsOf{mask})
    cells.push_back(cell);
  return cells;
}

std::optional<std::vector<Mask>> setsOf(const Game &game, Player player, size_t maxSize) {
  const auto sets = minimalWinningSets(game.goalOf(player), game.stonesOf(player),
                                       {maxSize, mostSets, 10'000'000});
  if (!sets)
    return std::nullopt;
  const Mask lost = maskOf(game.stonesOf(opponentOf(player)).list());
  std::vector<Mask> masks;
  for (ArrayRef<Cell> set : *sets)
    if ((maskOf(set) & lost) == 0)
      masks.push_back(maskOf(set));
  return masks;
}

std::optional<Family> Family::of(const Game &game) {
  if (game.numCells() > mostCells || legalMoves(game).empty() || !alternates(game.schedule))
    return std::nullopt;
  const auto moves = static_cast<unsigned>(game.numMovesOf(Player::Black));
  std::optional<std::vector<Mask>> sets = setsOf(game, Player::Black, moves);
  return sets ? std::optional(Family{std::move(*sets), moves}) : std::nullopt;
}

Mask Family::cells() const {
  Mask all = 0;
  for (Mask set : sets)
    all |= set;
  return all;
}

Mask Family::threats() const {
  Mask all = 0;
  for (Mask set : sets)
    all |= (set & (set - 1)) == 0 ? set : 0;
  return all;
}

Family Family::afterBlack(Cell cell, Work &work) const {
  Family next{{}, moves - 1};
  for (Mask set : sets)
    if (has(set, cell))
      next.sets.push_back(set & ~maskOf(cell));
  const size_t numShortened = next.sets.size();
  work.spend(sets.size() * (1 + numShortened / 2));
  for (Mask set : sets)
    if (!has(set, cell) && sizeOf(set) <= next.moves &&
        std::none_of(next.sets.begin(), next.sets.begin() + numShortened,
                     [&](Mask shortened) { return (shortened & ~set) == 0; }))
      next.sets.push_back(set);
  return next;
}

Family Family::afterWhite(Cell cell) const {
  Family next = *this;
  llvm::erase_if(next.sets, [&](Mask set) { return has(set, cell); });
  return next;
}

IdVector<Cell, Mask> Family::dominators() const {
  IdVector<Cell, Mask> common(mostCells, cells());
  for (Mask set : sets)
    for (Cell cell : CellsOf{set})
      common[cell] &= set & ~maskOf(cell);
  return common;
}

/// If every set with b also has a, a strategy that takes b while a is free does no worse with the
/// two swapped. A cell in no set is worse than any other.
Mask Family::undominated(Mask among) const {
  const IdVector<Cell, Mask> above = dominators();
  const Mask useful = among & cells();
  Mask best = useful;
  for (Cell cell : CellsOf{useful})
    for (Cell other : CellsOf{above[cell] & among})
      if (!has(above[other], cell) || other < cell)
        best &= ~maskOf(cell);
  return useful != 0 ? best : among & -among;
}

std::vector<Cell> Family::byWeight(Mask among) const {
  IdVector<Cell, double> weights(mostCells);
  for (Mask set : sets) {
    const double weight = std::ldexp(1, -static_cast<int>(sizeOf(set)));
    for (Cell cell : CellsOf{set})
      weights[cell] += weight;
  }
  std::vector<Cell> order = listOf(among);
  llvm::stable_sort(order, [&](Cell a, Cell b) { return weights[a] > weights[b]; });
  return order;
}

} // namespace gamec::threats
