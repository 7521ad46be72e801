// Twins. If a and b are in exactly the same sets, White answers either with the other, and Black
// has lost a move. So their sets can go: {a, b, c} and {a, b, d} threaten nothing. That
// costs White a move too, which matters if Black was only allowed a bad one: he then gets a free
// turn.
//
// Tight sets. A set that needs all of Black's moves is a threat only before the last one, and White
// just blocks it, unless another set is then one cell short too.
//
// Potential.h and Pairing.h give the other two reasons.
#include "Analysis/Refutation.h"

#include "Analysis/Pairing.h"
#include "Analysis/Potential.h"

namespace gamec::threats {

static Mask twinsIn(const Family &family) {
  const auto dominance = family.dominance();
  Mask twins;
  family.cells().forEach([&](unsigned cell) {
    dominance.dominatorsOf(cell).forEach([&](unsigned other) {
      if (dominance.dominates(cell, other))
        twins.insert(cell);
    });
  });
  return twins;
}

void dropHarmlessSets(Family &family, Work &work) {
  std::vector<Mask> &sets = family.sets;
  for (size_t before = 0; before != sets.size() && work.spend(8 * sets.size());) {
    before = sets.size();
    const Mask twins = twinsIn(family);
    llvm::erase_if(sets, [&](const Mask &set) { return set.meets(twins); });
    if (twins.any() || family.moves < 2)
      continue;
    const std::vector<Mask> all = sets;
    llvm::erase_if(sets, [&](const Mask &set) {
      return set.count() == family.moves && work.spend(all.size() / 2) &&
             llvm::none_of(all, [&](const Mask &other) { return (other - set).count() == 1; });
    });
  }
}

bool isRefuted(Family family, Work &work) {
  dropHarmlessSets(family, work);
  uint64_t potential = 0;
  for (const Mask &set : family.sets)
    potential += weightOfSet(set.count());
  const int choices = 16 + static_cast<int>(family.cells().count());
  return isPotentialTooLow(potential, Player::Black) ||
         (work.isLeft() && findPairing(listsOf<Mask>(family.sets), family.numCells, choices, work));
}

Mask hopefulMoves(Family family, const Mask &among, Work &work) {
  if (const Mask wins = family.threats() & among; wins.any())
    return Mask::of(wins.first());
  if (family.cells().isWithin(among))
    dropHarmlessSets(family, work);
  if (isRefuted(family, work))
    return {};
  Mask hopeful = family.undominated(among);
  for (Cell move : cellsOf(hopeful)) {
    if (!work.isLeft())
      break;
    Family next = family.afterBlack(move, work);
    dropHarmlessSets(next, work);
    constexpr size_t mostReplies = 3;
    std::vector<Cell> replies = next.byWeight(next.undominated(next.cells()));
    replies.resize(std::min(replies.size(), mostReplies));
    if (next.sets.empty() || llvm::any_of(replies, [&](Cell reply) {
          return isRefuted(next.afterWhite(reply, work), work);
        }))
      hopeful -= maskOf(move);
  }
  return hopeful;
}

} // namespace gamec::threats
