#include "Encode/Monotone/Threats/Encoder.h"

namespace gamec::threats {

/// Neither player can then have other stones.
static Expr isAt(const Position &now, const Opening &opening) {
  if (opening.numMoves() != now.time)
    return now.gates.no;
  return now.gates.all(
      {now.hasAll(Player::Black, opening.black), now.hasAll(Player::White, opening.white)});
}

PerCell Encoder::moveProver() {
  const Position before = now;
  PruningConditions pruned(graph.names.size());
  if (now.time > 0)
    pruneSymmetricMoves(now, pruned);
  PerCell taken = now.move(isOn);
  for (Cell cell : graph.cells())
    gates.requireAny({gates.negate(taken[cell]), gates.negate(gates.any(pruned[cell]))});
  for (const Opening &opening : graph.openings)
    if (const Expr isReached = isAt(before, opening); isReached != gates.no)
      requireWhileOn(gates.implies(isReached, gates.any(atCells(taken, opening.moves))));
  // The first move is no pass, so that a solver's assignment names one.
  if (now.time == 1)
    requireWhileOn(gates.any(Exprs(taken.begin(), taken.end())));
  return taken;
}

void Encoder::moveOther(PruningConditions pruned) {
  const Player other = now.mover();
  // A first move may be restricted to cells that are worse than others.
  if (now.time > 0) {
    now.updateLiveSets(Player::White);
    pruneDominatedMoves(now, pruned);
    pruneSymmetricMoves(now, pruned);
  }
  for (const Opening &opening : graph.openings) {
    const Expr isReached = gates.positive("opening", isAt(now, opening));
    for (Cell cell : graph.cells())
      if (isReached != gates.no && !has(opening.moves, cell))
        pruned[cell].push_back(isReached);
  }
  PerCell allowed;
  for (Cell cell : graph.cells())
    allowed.push_back(gates.negative("may", gates.negate(gates.any(pruned[cell]))));
  const PerCell taken = now.move(isOn, allowed);
  isOn = gates.bothWays("on", gates.any(Exprs(taken.begin(), taken.end())));
  if (now.time == 1)
    requireWhileOn(isSlowerThan(now, other, 0));
}

void Encoder::stopIf(Expr condition) {
  isOn = gates.bothWays("on", gates.all({isOn, gates.negate(condition)}));
}

void Encoder::keepOtherFromWinning() {
  const Player other = opponentOf(now.prover);
  if (graph.setsOf(other).empty())
    return;
  Exprs wins;
  for (const Mask &set : graph.setsOf(now.prover))
    wins.push_back(gates.positive("won", now.hasAll(now.prover, set)));
  stopIf(gates.any(wins));
  requireWhileOn(isSlowerThan(now, other, 1));
}

void Encoder::requireSetAfterAnyReply(ArrayRef<Expr> conditions) {
  std::vector<Carrier> carriers;
  for (const auto &[set, condition] : llvm::zip(graph.family.sets, conditions))
    carriers.push_back({set, condition});
  const PruningConditions left = carriersWithout(now, carriers);
  for (Cell cell : cellsOf(graph.family.cells()))
    requireWhileOn(gates.any({now.has(Player::Black, cell), gates.any(left[cell])}));
}

/// Adds a clause for each way to choose up to `moves` of `choices` besides `lacking`: the player
/// does not have all the rest of the set, or the opponent has one of those.
static void addWays(const Position &now, Player player, const Mask &set, const Mask &lacking,
                    const Mask &choices, unsigned moves, Exprs &clauses) {
  GateBuilder &gates = now.gates;
  if (moves == 0 || set == lacking) {
    clauses.push_back(gates.negate(
        gates.all({now.hasAll(player, set - lacking), now.hasNone(opponentOf(player), lacking)})));
    return;
  }
  Mask earlier;
  for (Cell cell : cellsOf(choices)) {
    addWays(now, player, set, lacking | maskOf(cell), earlier, moves - 1, clauses);
    earlier |= maskOf(cell);
  }
}

Expr isSlowerThan(const Position &now, Player player, unsigned moves, std::optional<Cell> first) {
  Exprs clauses;
  const Mask taken = first ? maskOf(*first) : Mask();
  for (const Mask &set : now.graph.setsOf(player))
    if (taken.isWithin(set))
      addWays(now, player, set, taken, set - taken, moves - taken.count(), clauses);
  return now.gates.all(clauses);
}

} // namespace gamec::threats
