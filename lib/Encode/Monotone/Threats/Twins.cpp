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
  GateBuilder &gates = now.gates;
  Exprs reasons{now.has(Player::Black, a), now.has(Player::Black, b)};
  for (uint32_t set : apart)
    reasons.push_back(kept[set]);
  const Expr differ =
      together.size() > 1 ? gates.positive("apart", gates.any(reasons)) : gates.any(reasons);
  for (uint32_t set : together)
    gates.requireAny({gates.negate(kept[set]), differ});
}

std::vector<Expr> dropTwins(const Position &now, ArrayRef<Expr> keptBefore) {
  GateBuilder &gates = now.gates;
  const ArrayRef<Mask> sets = now.graph.family.sets;
  std::vector<Expr> kept = now.liveSets(Player::Black);
  IdVector<Cell, std::vector<uint32_t>> through(now.graph.names.size());
  IdVector<Cell, Mask> companions(through.size());
  for (uint32_t index = 0; index < sets.size(); ++index) {
    const Expr mayStay = gates.all({kept[index], keptBefore[index]});
    kept[index] = mayStay == gates.no ? gates.no : gates.newVariable("kept");
    gates.requireAny({gates.negate(kept[index]), mayStay});
    for (Cell cell : cellsOf(mayStay == gates.no ? Mask() : sets[index])) {
      through[cell].push_back(index);
      companions[cell] |= sets[index];
    }
  }
  for (Cell a : now.graph.cells())
    for (Cell b : cellsOf(companions[a]))
      if (b < a)
        requireApart(now, a, b, through[a], through[b], kept);
  return kept;
}

} // namespace gamec::threats
