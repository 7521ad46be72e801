// Pruning. With k moves a player can only complete a minimal winning set of at most k cells. A cell
// in no such set, of either player, is as good as a pass for both; and as an extra stone never
// hurts its owner, a pass is never better than a move. So the cell can go. With 2 moves, the sets
// {a, b}, {a, b, c} and {c, d, e} leave a and b.
//
// The sets of a path goal are not listed: a cell stays if it is near enough to both ends, unless a
// search of bounded effort shows that no minimal path runs through it.
#include "Game/Network.h"
#include "Game/Restrict.h"
#include "Game/Rules.h"
#include "Game/WinningSets.h"
#include "Support/Limits.h"
#include "Transforms/Transforms.h"

namespace gamec {

size_t stonesLeft(const Game &game, Player player) {
  const auto lastBlack = llvm::find(llvm::reverse(game.schedule), Player::Black);
  return std::count(lastBlack, game.schedule.rend(), player);
}

/// The cells that `term` can use. Drops the sets that it cannot.
static CellSet usefulCells(GoalTerm &term, const CellSet &owned, size_t maxSize, bool &changed) {
  uint64_t work = 20'000'000;
  const size_t numCells = owned.boardSize();
  if (const auto *path = std::get_if<PathGoal>(&term))
    return cellsOnMinimalPaths(path->network, maxSize, work);

  if (auto *listed = std::get_if<SetsGoal>(&term)) {
    Lists<Cell> small;
    for (ArrayRef<Cell> set : listed->sets)
      if (set.size() <= maxSize)
        small.add(set);
    work += 16 * small.flat().size();
    std::optional<Lists<Cell>> minimal = minimalSets(small, work);
    const size_t before = listed->sets.size();
    listed->sets = std::move(minimal ? *minimal : small);
    changed |= listed->sets.size() != before;
    return CellSet(numCells, listed->sets.flat());
  }

  const auto sets = minimalWinningSets({term}, owned, {maxSize, limits::expandedSets, work});
  return sets ? CellSet(numCells, sets->flat()) : CellSet(numCells).complement();
}

Expected<bool> prune(Game &game) {
  bool changed = false;
  if (game.freeCells().size() != game.numCells())
    if (Error error = contractStones(game).moveInto(changed))
      return error;

  const size_t before = game.numCells();
  CellSet kept(before);
  for (Player player : {Player::Black, Player::White}) {
    if (winnerOf(game) || game.blackGoal.empty())
      break;
    const CellSet owned = game.stonesOf(player);
    Goal useful;
    for (GoalTerm &term : game.goalOf(player)) {
      const CellSet cells = usefulCells(term, owned, stonesLeft(game, player), changed);
      kept |= cells;
      if (cells.count() != 0)
        useful.push_back(std::move(term));
    }
    changed |= useful.size() != game.goalOf(player).size();
    game.goalOf(player) = std::move(useful);
  }
  if (kept.count() == before)
    return changed;
  if (Error error = restrictTo(game, kept).moveInto(game))
    return error;
  return changed || game.numCells() != before;
}

} // namespace gamec
