#include "Encode/Monotone/Threats/Encoder.h"

#include "Encode/Monotone/Threats/Carriers.h"

namespace gamec::threats {

Duel::Duel(const Arena &arena, Player prover)
    : arena(arena), wiring(play, arena.knowledge.asCircuit), now(arena, wiring, prover),
      isOn(wiring.yes) {}

/// Neither player can then have other stones.
static Expr isAt(const Position &now, const Opening &opening) {
  if (opening.numMoves() != now.time)
    return now.wiring.no;
  return now.wiring.all(
      {now.hasAll(Player::Black, opening.black), now.hasAll(Player::White, opening.white)});
}

PerCell Duel::moveProver() {
  const Position before = now;
  Excuses excuses(arena.names.size());
  if (now.time > 0)
    excuseSymmetricMoves(now, excuses);
  PerCell taken = now.move(isOn);
  for (Cell cell : arena.cells())
    wiring.demand({wiring.negate(taken[cell]), wiring.negate(wiring.any(excuses[cell]))});
  for (const Opening &opening : arena.openings)
    if (const Expr isReached = isAt(before, opening); isReached != wiring.no)
      demand(wiring.implies(isReached, wiring.any(atCells(taken, opening.moves))));
  // So that a solver's assignment names a move.
  if (now.time == 1)
    demand(wiring.any(Exprs(taken.begin(), taken.end())));
  return taken;
}

void Duel::moveOther(Excuses excuses) {
  const Player other = now.mover();
  // A first move may be restricted to cells that are worse than others.
  if (now.time > 0) {
    now.updateLiveSets(Player::White);
    excuseDominatedMoves(now, excuses);
    excuseSymmetricMoves(now, excuses);
  }
  for (const Opening &opening : arena.openings) {
    const Expr isReached = wiring.claim("opening", isAt(now, opening));
    for (Cell cell : arena.cells())
      if (isReached != wiring.no && !has(opening.moves, cell))
        excuses[cell].push_back(isReached);
  }
  PerCell allowed;
  for (Cell cell : arena.cells())
    allowed.push_back(wiring.admit("may", wiring.negate(wiring.any(excuses[cell]))));
  const PerCell taken = now.move(isOn, allowed);
  isOn = wiring.track("on", wiring.any(Exprs(taken.begin(), taken.end())));
  if (now.time == 1)
    demand(isSlowerThan(now, other, 0));
}

void Duel::stopIf(Expr condition) {
  isOn = wiring.track("on", wiring.all({isOn, wiring.negate(condition)}));
}

void Duel::keepOtherFromWinning() {
  const Player other = opponentOf(now.prover);
  if (arena.setsOf(other).empty())
    return;
  Exprs wins;
  for (const Mask &set : arena.setsOf(now.prover))
    wins.push_back(wiring.claim("won", now.hasAll(now.prover, set)));
  stopIf(wiring.any(wins));
  demand(isSlowerThan(now, other, 1));
}

void Duel::requireSetAfterAnyReply(ArrayRef<Expr> conditions) {
  std::vector<Asset> assets;
  for (const auto &[set, condition] : llvm::zip(arena.family.sets, conditions))
    assets.push_back({set, condition});
  const Excuses left = assetsAvoiding(now, assets);
  for (Cell cell : cellsOf(arena.family.cells()))
    demand(wiring.any({now.has(Player::Black, cell), wiring.any(left[cell])}));
}

/// Adds a clause for each way to choose up to `moves` of `choices` besides `lacking`: the player
/// does not have all the rest of the set, or the opponent has one of those.
static void addWays(const Position &now, Player player, const Mask &set, const Mask &lacking,
                    const Mask &choices, unsigned moves, Exprs &clauses) {
  Wiring &wiring = now.wiring;
  if (moves == 0 || set == lacking) {
    clauses.push_back(wiring.negate(
        wiring.all({now.hasAll(player, set - lacking), now.hasNone(opponentOf(player), lacking)})));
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
  for (const Mask &set : now.arena.setsOf(player))
    if (taken.isWithin(set))
      addWays(now, player, set, taken, set - taken, moves - taken.count(), clauses);
  return now.wiring.all(clauses);
}

} // namespace gamec::threats
