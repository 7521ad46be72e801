#include "Encode/Monotone/Threats/Pruning.h"

namespace gamec::threats {

/// Calls `visit` for each cell and each way in which it may be dead or dominated: it is if the
/// first condition holds and none of the others, which are live sets.
static void forEachDominance(const Position &now, ArrayRef<Expr> blackSets,
                             function_ref<void(Cell, Expr, ArrayRef<Expr>)> visit) {
  // More are seldom all dead.
  constexpr size_t mostSets = 64;
  const Hypergraph &graph = now.graph;
  IdVector<Cell, std::vector<std::pair<const Mask *, Expr>>> through(graph.names.size());
  for (Player player : {Player::Black, Player::White}) {
    const ArrayRef<Expr> live = player == Player::Black ? blackSets : now.liveSets(player);
    for (const auto &[set, isLive] : llvm::zip(graph.setsOf(player), live))
      for (Cell cell : cellsOf(isLive == now.gates.no ? Mask() : set))
        through[cell].emplace_back(&set, isLive);
  }
  const bool goesByCodes = graph.isRace() || now.mover() == Player::White;
  for (Cell cell : graph.cells()) {
    Mask companions;
    Exprs sets;
    for (const auto &[set, isLive] : through[cell]) {
      companions |= *set;
      sets.push_back(isLive);
    }
    visit(cell, now.gates.yes, sets);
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

void pruneDominatedMoves(const Position &now, PruningConditions &pruned) {
  if (!now.graph.uses(FormulaRule::OtherDominance))
    return;
  GateBuilder &gates = now.gates;
  forEachDominance(
      now, now.liveSets(Player::Black), [&](Cell cell, Expr isFree, ArrayRef<Expr> sets) {
        pruned[cell].push_back(
            gates.positive("dominated", gates.all({isFree, gates.negate(gates.any(sets))})));
      });
}

void forbidDominatedMoves(const Position &before, const PerCell &taken, ArrayRef<Expr> blackSets) {
  if (!before.graph.uses(FormulaRule::OwnDominance))
    return;
  GateBuilder &gates = before.gates;
  forEachDominance(before, blackSets, [&](Cell cell, Expr isFree, ArrayRef<Expr> sets) {
    gates.requireAny({gates.negate(taken[cell]), gates.negate(isFree), gates.any(sets)});
  });
}

void pruneSymmetricMoves(const Position &now, PruningConditions &pruned) {
  // Later positions are seldom symmetric.
  constexpr unsigned mostMoves = 6;
  if (now.time > mostMoves)
    return;
  for (const Symmetry &symmetry : now.graph.symmetries) {
    Exprs movedAreFree;
    for (Cell cell : now.graph.cells())
      if (symmetry[indexOf(cell)] != indexOf(cell))
        movedAreFree.push_back(now.isFree(cell));
    const Expr isKept = now.gates.bothWays("symmetric", now.gates.all(movedAreFree));
    for (Cell cell : now.graph.cells())
      if (symmetry[indexOf(cell)] < indexOf(cell))
        pruned[cell].push_back(isKept);
  }
}

PruningConditions carriersWithout(const Position &now, ArrayRef<Carrier> carriers) {
  // On a large board most cells miss most carriers, and one name then stands for many of these.
  constexpr size_t mostToList = 50'000;
  const size_t numCells = now.graph.names.size();
  const size_t perGroup =
      carriers.size() * numCells <= mostToList ? 1 : std::max<size_t>(16, carriers.size() / 256);
  PruningConditions avoiding(numCells);
  for (; !carriers.empty(); carriers = carriers.drop_front(std::min(perGroup, carriers.size()))) {
    const ArrayRef<Carrier> group = carriers.take_front(perGroup);
    Mask touched;
    Exprs members;
    for (const Carrier &carrier : group) {
      touched |= carrier.cells;
      members.push_back(carrier.holds);
    }
    const Expr some = now.gates.positive("some", now.gates.any(members));
    for (Cell cell : now.graph.cells()) {
      if (!has(touched, cell)) {
        avoiding[cell].push_back(some);
        continue;
      }
      for (const Carrier &carrier : group)
        if (!has(carrier.cells, cell))
          avoiding[cell].push_back(carrier.holds);
    }
  }
  return avoiding;
}

} // namespace gamec::threats
