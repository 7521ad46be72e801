// Drops the sets that White can stop at no cost; Threats/Refutation.cpp says why that is sound. It
// needs players who alternate, no goal for White, and a free choice of Black's first move.
#include "Game/Restrict.h"
#include "Game/Rules.h"
#include "Game/WinningSets.h"
#include "Support/Try.h"
#include "Threats/Refutation.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Twins alone can be found on any board, and without them a large one often fits in a mask.
static CellSet cellsWithoutTwin(const Game &game) {
  CellSet kept = CellSet(game.numCells()).complement();
  const auto sets = minimalWinningSets(game.blackGoal, game.stonesOf(Player::Black),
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

Expected<bool> dropHarmless(Game &game) {
  if (!game.whiteGoal.empty() || game.blackGoal.empty() || legalMoves(game).empty() ||
      !alternates(game.schedule) || (game.firstMoves && game.schedule[0] == Player::Black))
    return false;
  const size_t numFree = game.freeCells().size();
  GAMEC_TRY(restrictTo(game, cellsWithoutTwin(game)).moveInto(game));
  if (game.freeCells().size() != numFree)
    return true;

  std::optional<threats::Family> family = threats::Family::of(game);
  if (!family)
    return false;
  const size_t before = family->sets.size();
  threats::Work work;
  dropHarmlessSets(*family, work);
  const CellList kept = threats::listOf(family->cells());
  // A goal that is not listed loses just the cells, and keeps some of the harmless sets.
  auto *listed =
      game.blackGoal.size() == 1 ? std::get_if<SetsGoal>(game.blackGoal.data()) : nullptr;
  if (listed ? family->sets.size() == before : kept.size() == numFree)
    return false;
  if (listed) {
    listed->sets = {};
    for (threats::Mask set : family->sets)
      listed->sets.add(threats::listOf(set));
  }
  GAMEC_TRY(restrictTo(game, CellSet(game.numCells(), kept)).moveInto(game));
  return true;
}

} // namespace gamec
