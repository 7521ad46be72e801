#include "Encode/Monotone/Threats/Twins.h"

namespace gamec::threats {

/// If a set with both cells is kept, so is one with only one of them, unless Black has either.
static void requireApart(const Position &now, Cell a, Cell b, ArrayRef<uint32_t> withA,
                         ArrayRef<uint32_t> withB, ArrayRef<Expr> kept) {
  // More are seldom all dropped.
  constexpr size_t mostSets = 12;
  SmallVector<uint32_t, 32> together, apart;
  std::set_intersection(withA.begin(), withA.end(), withB.begin(), withB.end(),
                        std::back_inserter(together));
  if (withA.size() + withB.size() - 2 * together.size() > mostSets)
    return;
  std::set_symmetric_difference(withA.begin(), withA.end(), withB.begin(), withB.end(),
                                std::back_inserter(apart));
  Wiring &wiring = now.wiring;
  Exprs reasons{now.has(Player::Black, a), now.has(Player::Black, b)};
  for (uint32_t set : apart)
    reasons.push_back(kept[set]);
  const Expr differ =
      together.size() > 1 ? wiring.claim("apart", wiring.any(reasons)) : wiring.any(reasons);
  for (uint32_t set : together)
    wiring.demand({wiring.negate(kept[set]), differ});
}

std::vector<Expr> dropTwins(const Position &now, ArrayRef<Expr> keptBefore) {
  Wiring &wiring = now.wiring;
  const ArrayRef<Mask> sets = now.arena.family.sets;
  std::vector<Expr> kept = now.liveSets(Player::Black);
  IdVector<Cell, std::vector<uint32_t>> through(now.arena.names.size());
  IdVector<Cell, Mask> companions(through.size());
  for (uint32_t index = 0; index < sets.size(); ++index) {
    const Expr mayStay = wiring.all({kept[index], keptBefore[index]});
    kept[index] = mayStay == wiring.no ? wiring.no : wiring.choose("kept");
    wiring.demand({wiring.negate(kept[index]), mayStay});
    for (Cell cell : cellsOf(mayStay == wiring.no ? Mask() : sets[index])) {
      through[cell].push_back(index);
      companions[cell] |= sets[index];
    }
  }
  for (Cell a : now.arena.cells())
    for (Cell b : cellsOf(companions[a]))
      if (b < a)
        requireApart(now, a, b, through[a], through[b], kept);
  return kept;
}

} // namespace gamec::threats
