// Drops the sets that White can stop at no cost; Analysis/Refutation.cpp says why that is sound. It
// needs a free choice of Black's first move too.
#include "Analysis/Refutation.h"
#include "Game/Positional/PositionalGame.h"
#include "Game/Restrict.h"
#include "Support/Try.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Twins alone are quick to find on any board, and without them a large one often has quick masks.
static CellSet cellsWithoutTwin(const PositionalGame &game, Analyses &analyses) {
  CellSet kept = CellSet::all(game.numCells());
  const auto sets = analyses.minimalSets(game, Player::Black,
                                         {game.numMovesOf(Player::Black), 100'000, 20'000'000});
  if (!sets)
    return kept;
  IdVector<Cell, std::vector<uint32_t>> setsWith(game.numCells());
  for (uint32_t index = 0; index < sets->size(); ++index)
    for (Cell cell : (*sets)[index])
      setsWith[cell].push_back(index);
  std::vector<Cell> order = game.freeCells();
  llvm::stable_sort(order, [&](Cell a, Cell b) { return setsWith[a] < setsWith[b]; });
  for (size_t index = 1; index < order.size(); ++index) {
    if (setsWith[order[index - 1]] == setsWith[order[index]]) {
      kept.erase(order[index - 1]);
      kept.erase(order[index]);
    }
  }
  return kept;
}

static Expected<bool> dropHarmless(PositionalGame &game, Analyses &analyses) {
  if (game.blackGoal.empty() || legalMoves(game).empty() ||
      (game.firstMoves && game.schedule[0] == Player::Black))
    return false;
  const size_t numFree = game.freeCells().size();
  GAMEC_TRY(restrictTo(game, cellsWithoutTwin(game, analyses)).moveInto(game));
  if (game.freeCells().size() != numFree)
    return true;

  std::optional<threats::Family> family = threats::Family::of(game, analyses);
  if (!family)
    return false;
  const size_t before = family->sets.size();
  Work work = family->budget();
  dropHarmlessSets(*family, work);
  const CellList kept = threats::listOf(family->cells());
  // A goal that is not listed loses just the cells, and keeps some of the harmless sets.
  const bool listed = isListed(game.blackGoal);
  if (listed ? family->sets.size() == before : kept.size() == numFree)
    return false;
  if (listed)
    game.blackGoal = goalOfSets(listsOf<threats::Mask>(family->sets));
  GAMEC_TRY(restrictTo(game, CellSet(game.numCells(), kept)).moveInto(game));
  return true;
}

const GamePass harmlessPass{"harmless", "drop the sets that White stops at no cost",
                            positional.with(Trait::Alternating).with(Trait::MakerBreaker),
                            dropHarmless};

} // namespace gamec
