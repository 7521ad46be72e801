// Twins. If a and b are in exactly the same sets, White answers either with the other, and Black
// has lost a move. So their sets can go: {a, b, c} and {a, b, d} threaten nothing. That
// costs White a move too, which matters if Black was only allowed a bad one: he then gets a free
// turn.
//
// Tight sets. A set that needs all of Black's moves is a threat only before the last one, and White
// just blocks it, unless another set is then one cell short too.
//
// Potential (Erdős and Selfridge). With Black to move, White wins if the sum of 2^-size over the
// sets is below 1/2.
//
// Pairing. If each set holds one of some disjoint pairs, White answers within the pairs.
//
// The last two hold at any depth, so all the more on the sets that are short enough for this one.
#include "Threats/Refutation.h"

namespace gamec::threats {

void dropHarmlessSets(Family &family, Work &work) {
  std::vector<Mask> &sets = family.sets;
  for (size_t before = 0; before != sets.size() && work.spend(8 * sets.size());) {
    before = sets.size();
    const IdVector<Cell, Mask> above = family.dominators();
    Mask twins = 0;
    for (Cell cell : CellsOf{family.cells()})
      for (Cell other : CellsOf{above[cell]})
        twins |= has(above[other], cell) ? maskOf(cell) : 0;
    llvm::erase_if(sets, [&](Mask set) { return (set & twins) != 0; });
    if (twins != 0 || family.moves < 2)
      continue;
    const std::vector<Mask> all = sets;
    llvm::erase_if(sets, [&](Mask set) {
      return sizeOf(set) == family.moves && work.spend(all.size() / 2) &&
             llvm::none_of(all, [&](Mask other) {
               const Mask extra = other & ~set;
               return extra != 0 && (extra & (extra - 1)) == 0;
             });
    });
  }
}

/// 2^-size, scaled and rounded up.
static int64_t potentialOf(Mask set) {
  constexpr unsigned precision = 40;
  return int64_t{1} << (precision - std::min(sizeOf(set), precision));
}

/// Greedy, with a few `retries`: the set with the fewest unpaired cells gets the pair that covers
/// the most and spoils the least.
static bool findPairing(ArrayRef<Mask> sets, Mask paired, int &retries, Work &work) {
  if (sets.empty())
    return true;
  const Mask tightest = *std::min_element(sets.begin(), sets.end(), [&](Mask a, Mask b) {
    return sizeOf(a & ~paired) < sizeOf(b & ~paired);
  }) & ~paired;
  std::vector<std::pair<int64_t, Mask>> pairs;
  for (Cell a : CellsOf{tightest})
    for (Cell b : CellsOf{tightest & (maskOf(a) - 1)})
      pairs.emplace_back(0, maskOf(a) | maskOf(b));
  if (--retries < 0 || !work.spend(sets.size() * (2 + pairs.size() / 2)))
    return false;
  for (Mask set : sets) {
    if ((set & tightest) == 0)
      continue;
    const int64_t weight = potentialOf(set & ~paired);
    for (auto &[harm, pair] : pairs)
      harm += (set & pair) == pair ? -weight : (set & pair) != 0 ? weight : 0;
  }
  llvm::sort(pairs);
  for (size_t index = 0; index < pairs.size() && retries >= 0; ++index) {
    const Mask pair = pairs[index].second;
    std::vector<Mask> uncovered;
    llvm::copy_if(sets, std::back_inserter(uncovered),
                  [&](Mask set) { return (set & pair) != pair; });
    if (findPairing(uncovered, paired | pair, retries, work))
      return true;
  }
  return false;
}

/// With Black to move.
static bool isRefuted(Family family, Work &work) {
  dropHarmlessSets(family, work);
  int64_t potential = 0;
  for (Mask set : family.sets)
    potential += potentialOf(set);
  int retries = 16 + static_cast<int>(sizeOf(family.cells()));
  return potential < potentialOf(1) || findPairing(family.sets, 0, retries, work);
}

Mask hopefulMoves(Family family, Mask among, Work &work) {
  if (const Mask wins = family.threats() & among)
    return wins & -wins;
  if ((family.cells() & ~among) == 0)
    dropHarmlessSets(family, work);
  if (isRefuted(family, work))
    return 0;
  Mask hopeful = family.undominated(among);
  for (Cell move : CellsOf{hopeful}) {
    if (!work.isLeft())
      break;
    Family next = family.afterBlack(move, work);
    dropHarmlessSets(next, work);
    constexpr size_t mostReplies = 3;
    std::vector<Cell> replies = next.byWeight(next.undominated(next.cells()));
    replies.resize(std::min(replies.size(), mostReplies));
    if (next.sets.empty() ||
        llvm::any_of(replies, [&](Cell reply) { return isRefuted(next.afterWhite(reply), work); }))
      hopeful &= ~maskOf(move);
  }
  return hopeful;
}

} // namespace gamec::threats
