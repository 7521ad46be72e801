#include "Encode/Monotone/Threats/Pruning.h"

namespace gamec::threats {

/// Calls `visit` for each cell and each way in which it may be dead or dominated: it is if the
/// first condition holds and none of the others, which are live sets.
static void forEachDominance(const Position &now, ArrayRef<Expr> blackSets,
                             function_ref<void(Cell, Expr, ArrayRef<Expr>)> visit) {
  // More are seldom all dead.
  constexpr size_t mostSets = 64;
  const Arena &arena = now.arena;
  IdVector<Cell, std::vector<std::pair<const Mask *, Expr>>> through(arena.names.size());
  for (Player player : {Player::Black, Player::White}) {
    const ArrayRef<Expr> live = player == Player::Black ? blackSets : now.liveSets(player);
    for (const auto &[set, isLive] : llvm::zip(arena.setsOf(player), live))
      for (Cell cell : cellsOf(isLive == now.wiring.no ? Mask() : set))
        through[cell].emplace_back(&set, isLive);
  }
  const bool goesByCodes = arena.isRace() || now.mover() == Player::White;
  for (Cell cell : arena.cells()) {
    Mask companions;
    Exprs sets;
    for (const auto &[set, isLive] : through[cell]) {
      companions |= *set;
      sets.push_back(isLive);
    }
    visit(cell, now.wiring.yes, sets);
    for (Cell better : cellsOf(companions - maskOf(cell))) {
      sets.clear();
      for (const auto &[set, isLive] : through[cell])
        if (!has(*set, better))
          sets.push_back(isLive);
      if (sets.size() <= mostSets && (better < cell || !goesByCodes))
        visit(cell, now.isFree(better), sets);
    }
  }
}

void excuseDominatedMoves(const Position &now, Excuses &excuses) {
  if (!now.arena.uses(FormulaRule::OtherDominance))
    return;
  Wiring &wiring = now.wiring;
  forEachDominance(
      now, now.liveSets(Player::Black), [&](Cell cell, Expr isFree, ArrayRef<Expr> sets) {
        excuses[cell].push_back(
            wiring.claim("dominated", wiring.all({isFree, wiring.negate(wiring.any(sets))})));
      });
}

void forbidDominatedMoves(const Position &before, const PerCell &taken, ArrayRef<Expr> blackSets) {
  if (!before.arena.uses(FormulaRule::OwnDominance))
    return;
  Wiring &wiring = before.wiring;
  forEachDominance(before, blackSets, [&](Cell cell, Expr isFree, ArrayRef<Expr> sets) {
    wiring.demand({wiring.negate(taken[cell]), wiring.negate(isFree), wiring.any(sets)});
  });
}

void excuseSymmetricMoves(const Position &now, Excuses &excuses) {
  // Later positions are seldom symmetric.
  constexpr unsigned mostMoves = 6;
  if (now.time > mostMoves)
    return;
  for (const Symmetry &symmetry : now.arena.symmetries) {
    Exprs movedAreFree;
    for (Cell cell : now.arena.cells())
      if (symmetry[indexOf(cell)] != indexOf(cell))
        movedAreFree.push_back(now.isFree(cell));
    const Expr isKept = now.wiring.track("symmetric", now.wiring.all(movedAreFree));
    for (Cell cell : now.arena.cells())
      if (symmetry[indexOf(cell)] < indexOf(cell))
        excuses[cell].push_back(isKept);
  }
}

} // namespace gamec::threats
