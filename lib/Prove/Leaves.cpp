#include "Prove/Leaves.h"

#include "Analysis/Potential.h"
#include "Game/Positional/PositionalGame.h"
#include "Prove/PairList.h"
#include "Prove/ResidualSets.h"

namespace gamec::searching {

Leaves::Step Leaves::goal(const Lists<Cell> &sets, const Goal &own) {
  if (now.line.empty() || now.clock.moverAt(now.line.size() - 1) != now.prover)
    return std::nullopt;
  CellSet owned(now.game.numCells());
  for (unsigned cell : now.stones.set_bits())
    owned.insert(Cell{cell});
  if (!holds(own, owned))
    return std::nullopt;
  StepZone zone(now.free.size());
  zone.goalCells = now.stones;
  zone.placeBeyond(sets, 0);
  return WrittenStep{text.addLeaf("goal"), true, std::move(zone)};
}

Leaves::Step Leaves::potential(const Lists<Cell> &sets) {
  const size_t moves = now.movesLeft();
  uint64_t total = 0;
  for (ArrayRef<Cell> set : sets)
    total += set.size() <= moves ? weightOfSet(set.size()) : 0;
  if (!now.canOnlyReply() || !isPotentialTooLow(total, now.moverAt(now.line.size())))
    return std::nullopt;
  StepZone zone(now.free.size());
  for (ArrayRef<Cell> set : sets)
    mark(set, zone.levelFor(set.size(), moves));
  return WrittenStep{text.addLeaf("potential"), true, std::move(zone)};
}

Leaves::Step Leaves::pairs(const Lists<Cell> &sets, const Lists<Cell> &minimal,
                           const Covering *enclosing) {
  if (now.prover != Player::White)
    return std::nullopt;
  const Lists<Cell> live = liveSets(minimal, now.movesLeft());
  // With her move made, the pairs are fewer and answer more of the moves before.
  if (enclosing && !live.empty() && now.moverAt(now.line.size()) == now.prover)
    return std::nullopt;
  std::optional<PairList> list =
      live.empty() || now.canOnlyReply() ? PairList::find(live, now.free) : std::nullopt;
  if (!list)
    return std::nullopt;
  if (enclosing && now.canOnlyReply())
    list->extendFor(enclosing->movesToList(), sets, now.movesLeft());
  std::string rule = "pairs";
  for (Cell cell : list->cells())
    rule += ' ' + now.game.cells[cell].name;
  StepZone zone(now.free.size());
  mark(list->cells(), zone.level0);
  for (ArrayRef<Cell> set : sets)
    if (!list->isInside(set))
      mark(set, zone.levelFor(set.size(), now.movesLeft()));
  return WrittenStep{text.addLeaf(rule), true, std::move(zone)};
}

Lists<Cell> Leaves::relyOnThreats(ArrayRef<Cell> moves, Lists<Cell> sets, StepZone &zone) const {
  mark(moves, zone.level0);
  mark(moves, zone.goalCells);
  zone.goalCells |= now.stones;
  for (; moves.size() >= 2; moves = moves.drop_front(2)) {
    sets = afterProverTakes(sets, moves[0]);
    for (ArrayRef<Cell> set : sets)
      if (!llvm::is_contained(set, moves[1]))
        mark(set, zone.levelFor(set.size(), 1));
    sets = afterOpponentTakes(sets, moves[1]);
  }
  return moves.empty() ? sets : afterProverTakes(sets, moves[0]);
}

Leaves::Step Leaves::threats(const Lists<Cell> &sets, ThreatLines &lines) {
  if (!now.canThreaten() || now.isFirstMoveRestricted())
    return std::nullopt;
  const CellList moves =
      lines.findWin(now.stones, now.free, now.clock.movesOf(now.prover, now.line.size(), now.end));
  if (moves.empty())
    return std::nullopt;
  StepZone zone(now.free.size());
  zone.placeBeyond(relyOnThreats(moves, sets, zone), 0);
  return WrittenStep{text.add("threats", {}, moves), true, std::move(zone)};
}

} // namespace gamec::searching
