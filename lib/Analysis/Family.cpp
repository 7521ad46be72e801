#include "Analysis/Family.h"

#include "Game/Rules.h"

#include <cmath>

namespace gamec::threats {

CellList listOf(Mask mask) {
  CellList cells;
  for (Cell cell : CellsOf{mask})
    cells.push_back(cell);
  return cells;
}

std::optional<std::vector<Mask>> setsOf(const Game &game, Player player, Analyses &analyses) {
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

std::optional<Family> Family::of(const Game &game, Analyses &analyses) {
  assert(alternates(game.schedule));
  if (game.numCells() > mostCells || legalMoves(game).empty())
    return std::nullopt;
  const auto moves = static_cast<unsigned>(game.numMovesOf(Player::Black));
  std::optional<std::vector<Mask>> sets = setsOf(game, Player::Black, analyses);
  return sets ? std::optional(Family{std::move(*sets), moves}) : std::nullopt;
}

Mask Family::cells() const {
  Mask all;
  for (Mask set : sets)
    all |= set;
  return all;
}

Mask Family::threats() const {
  Mask all;
  for (Mask set : sets)
    all |= set.count() == 1 ? set : Mask();
  return all;
}

Family Family::afterBlack(Cell cell, Work &work) const {
  std::vector<Mask> ordered = sets;
  const auto untouched = std::stable_partition(ordered.begin(), ordered.end(),
                                               [&](Mask set) { return has(set, cell); });
  work.spend(sets.size() * (1 + (untouched - ordered.begin()) / 2));
  Family next{{}, moves - 1};
  next.sets.resize(afterOwnMove<Mask>(ordered, maskOf(cell), next.moves, {}, next.sets).size());
  return next;
}

Family Family::afterWhite(Cell cell) const {
  Family next{{}, moves};
  next.sets.resize(afterBlock<Mask>(sets, maskOf(cell), next.sets).size());
  return next;
}

Dominance<Mask> Family::dominance() const {
  Dominance<Mask> result;
  cells().forEach([&](unsigned cell) { result.forget(cell); });
  for (Mask set : sets)
    set.forEach([&](unsigned cell) { result.note(cell, set); });
  return result;
}

/// A cell in no set is worse than any other.
Mask Family::undominated(Mask among) const {
  Mask best = among & cells();
  if (!best.any())
    return among.any() ? Mask::of(among.first()) : Mask();
  const Dominance<Mask> order = dominance();
  const CellList useful = listOf(best);
  for (Cell cell : llvm::reverse(useful))
    order.dropIfDominated(indexOf(cell), best);
  return best;
}

std::vector<Cell> Family::byWeight(Mask among) const {
  IdVector<Cell, double> weights(mostCells);
  for (Mask set : sets) {
    const double weight = std::ldexp(1, -static_cast<int>(set.count()));
    for (Cell cell : CellsOf{set})
      weights[cell] += weight;
  }
  std::vector<Cell> order = listOf(among);
  llvm::stable_sort(order, [&](Cell a, Cell b) { return weights[a] > weights[b]; });
  return order;
}

} // namespace gamec::threats
