#include "Prove/Covering.h"

#include "Analysis/Potential.h"

namespace gamec::searching {

Covering::Covering(const Lists<Cell> &sets, size_t moves, CellBits legal, bool isCover)
    : sets(sets), moves(moves), isCover(isCover), open(std::move(legal)), live(open.size()),
      hopeless(open.size()), weights(open.size()), zone(open.size()) {
  for (ArrayRef<Cell> set : sets) {
    if (set.size() <= moves) {
      mark(set, live);
      for (Cell cell : set)
        weights[cell] += weightOfSet(set.size());
    }
  }
}

void Covering::leaveToPotential(Player next) {
  uint64_t kept = 0;
  IdVector<Cell, uint64_t> gains(open.size());
  for (ArrayRef<Cell> set : sets) {
    if (set.size() > moves)
      continue;
    const uint64_t weight = set.size() < moves ? weightOfSet(set.size()) : 0;
    kept += weight;
    for (Cell cell : set)
      gains[cell] += weightOfSet(set.size() - 1) - weight;
  }
  for (unsigned cell : open.set_bits())
    hopeless[cell] = isPotentialTooLow(kept + gains[Cell{cell}], next);
}

void Covering::add(std::optional<Cell> move, const StepZone &reply) {
  const CellBits before = open;
  if (move)
    open.reset(indexOf(*move));
  zone.add(reply);
  const CellBits relied = reply.level0 | reply.level(1);
  if (open.test(relied))
    zone.addShifted(reply);
  open &= relied;
  const CellBits needed = reply.level0 | live;
  goesByLiveSets |= open.test(needed);
  open &= needed;
  if (isCover)
    addDominated(before ^ open, reply);
}

void Covering::addDominated(const CellBits &covered, const StepZone &reply) {
  for (unsigned move : covered.set_bits()) {
    CellBits undominated = reply.goalCells;
    for (ArrayRef<Cell> set : sets)
      if (set.size() <= moves && !llvm::is_contained(set, Cell{move}))
        mark(set, undominated);
    if (open.test(undominated)) {
      zone.level0.set(move);
      goesByLiveSets = true;
      open &= undominated;
    }
  }
}

CellList Covering::movesToList() const {
  CellList cells;
  for (unsigned cell : open.set_bits())
    if (!hopeless.test(cell))
      cells.push_back(Cell{cell});
  llvm::stable_sort(cells, [&](Cell a, Cell b) { return weights[a] < weights[b]; });
  return cells;
}

std::optional<Cell> Covering::nextMove(function_ref<bool(Cell)> isWanted) const {
  std::optional<Cell> best;
  for (unsigned cell : open.set_bits())
    if (!hopeless.test(cell) && (!best || weights[Cell{cell}] > weights[*best]) &&
        (!isWanted || isWanted(Cell{cell})))
      best = Cell{cell};
  return best;
}

/// What `potential` relies on after each of the open moves, together.
void Covering::relyOnPotentials() {
  const size_t numOpen = open.count();
  for (ArrayRef<Cell> set : sets) {
    const size_t inside = llvm::count_if(set, [&](Cell cell) { return open.test(indexOf(cell)); });
    if (inside < numOpen)
      mark(set, zone.levelFor(set.size(), moves - 1));
    for (Cell cell : set)
      if (inside > (open.test(indexOf(cell)) ? 1U : 0U))
        zone.levelFor(set.size(), moves).set(indexOf(cell));
  }
}

StepZone Covering::finish() {
  if (open.any())
    relyOnPotentials();
  if (goesByLiveSets)
    zone.placeBeyond(sets, moves);
  return std::move(zone);
}

} // namespace gamec::searching
