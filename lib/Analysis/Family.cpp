#include "Analysis/Family.h"

#include "Game/Positional/PositionalGame.h"

#include <cmath>

namespace gamec::threats {

SmallVector<Cell, 16> cellsOf(const Mask &mask) {
  SmallVector<Cell, 16> cells;
  mask.forEach([&](unsigned cell) { cells.push_back(Cell{cell}); });
  return cells;
}

CellList listOf(const Mask &mask) { return ArrayRef<Cell>(cellsOf(mask)).vec(); }

/// How many times slower masks are on a board of this size.
static int64_t slownessOf(size_t numCells) {
  return numCells <= Mask::quickCapacity ? 1 : 4 + static_cast<int64_t>(numCells / 256);
}

std::optional<std::vector<Mask>> setsOf(const PositionalGame &game, Player player,
                                        Analyses &analyses) {
  const size_t mostSets = 200'000 / slownessOf(game.numCells());
  const auto sets =
      analyses.minimalSets(game, player, {game.numMovesOf(player), mostSets, 10'000'000});
  if (!sets)
    return std::nullopt;
  const Mask lost = maskOf(game.stonesOf(opponentOf(player)).list());
  std::vector<Mask> masks;
  for (ArrayRef<Cell> set : *sets)
    if (!maskOf(set).meets(lost))
      masks.push_back(maskOf(set));
  return masks;
}

std::optional<Family> Family::of(const PositionalGame &game, Analyses &analyses) {
  assert(alternates(game.schedule));
  if (legalMoves(game).empty())
    return std::nullopt;
  const auto moves = static_cast<unsigned>(game.numMovesOf(Player::Black));
  std::optional<std::vector<Mask>> sets = setsOf(game, Player::Black, analyses);
  return sets ? std::optional(Family{std::move(*sets), moves, game.numCells()}) : std::nullopt;
}

Work Family::budget(int64_t steps) const { return Work(steps / slownessOf(numCells)); }

int64_t Family::effort() const {
  const size_t hardness = sets.size() << 2 * std::min(moves, 10U);
  return std::clamp<int64_t>(static_cast<int64_t>(hardness / 300'000), 1, 16);
}

Mask Family::cells() const {
  Mask all;
  for (const Mask &set : sets)
    all |= set;
  return all;
}

Mask Family::threats() const {
  Mask all;
  for (const Mask &set : sets)
    all |= set.count() == 1 ? set : Mask();
  return all;
}

Family Family::afterBlack(Cell cell, Work &work) const {
  std::vector<Mask> ordered = sets;
  const auto untouched = std::stable_partition(ordered.begin(), ordered.end(),
                                               [&](const Mask &set) { return has(set, cell); });
  // Each shortened set is compared with all others, if that is affordable.
  Comparisons comparisons;
  if (!work.spend(sets.size() * (1 + (untouched - ordered.begin()) / 2)))
    comparisons.mostSets = 0;
  Family next{{}, moves - 1, numCells};
  next.sets.resize(
      afterOwnMove<Mask>(ordered, maskOf(cell), next.moves, comparisons, next.sets).size());
  return next;
}

Family Family::afterWhite(Cell cell, Work &work) const {
  work.spend(2 * sets.size());
  Family next{{}, moves, numCells};
  next.sets.resize(afterBlock<Mask>(sets, maskOf(cell), next.sets).size());
  return next;
}

Dominance<Mask, std::vector<Mask>> Family::dominance() const {
  Dominance<Mask, std::vector<Mask>> result(std::vector<Mask>(numCells, cells()));
  for (const Mask &set : sets)
    set.forEach([&](unsigned cell) { result.note(cell, set); });
  return result;
}

/// A cell in no set is worse than any other.
Mask Family::undominated(const Mask &among) const {
  Mask best = among & cells();
  if (!best.any())
    return among.any() ? Mask::of(among.first()) : Mask();
  const auto order = dominance();
  const CellList useful = listOf(best);
  for (Cell cell : llvm::reverse(useful))
    order.dropIfDominated(indexOf(cell), best);
  return best;
}

std::vector<Cell> Family::byWeight(const Mask &among) const {
  IdVector<Cell, double> weights(numCells);
  for (const Mask &set : sets) {
    const double weight = std::ldexp(1, -static_cast<int>(set.count()));
    for (Cell cell : cellsOf(set))
      weights[cell] += weight;
  }
  std::vector<Cell> order = listOf(among);
  llvm::stable_sort(order, [&](Cell a, Cell b) { return weights[a] > weights[b]; });
  return order;
}

} // namespace gamec::threats
