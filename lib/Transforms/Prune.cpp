// Pruning. With k moves a player can only complete a minimal winning set of at most k cells. A cell
// in no such set, of either player, is as good as a pass for both; and as an extra stone never
// hurts its owner, a pass is never better than a move. So the cell can go. With 2 moves, the sets
// {a, b}, {a, b, c} and {c, d, e} leave a and b.
#include "Game/Goals/SetCollector.h"
#include "Game/Positional/PositionalGame.h"
#include "Game/Restrict.h"
#include "Support/Try.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Drops the sets that are too large or hold another, and gives the cells of the rest.
static CellSet pruneSets(SetsGoal &listed, size_t numCells, size_t maxSize, bool &changed) {
  Lists<Cell> small;
  for (ArrayRef<Cell> set : listed.sets)
    if (set.size() <= maxSize)
      small.add(set);
  uint64_t work = pruningWork + 16 * small.flat().size();
  std::optional<Lists<Cell>> minimal = minimalSets(small, work);
  const size_t before = listed.sets.size();
  listed.sets = std::move(minimal ? *minimal : small);
  changed |= listed.sets.size() != before;
  return CellSet(numCells, listed.sets.flat());
}

/// Adds the cells that the goal can use to `kept`, and drops the terms that can use none.
static bool pruneGoal(PositionalGame &game, Player player, Analyses &analyses, CellSet &kept) {
  bool changed = false;
  const CellSet owned = game.stonesOf(player);
  const size_t maxSize = stonesLeft(game, player);
  Goal useful;
  for (GoalTerm &term : game.goalOf(player)) {
    // Each term may take the whole effort, and a goal may have hundreds.
    constexpr size_t termsAlwaysTried = 4;
    if (useful.size() >= termsAlwaysTried && kept.count() == game.numCells()) {
      useful.push_back(std::move(term));
      continue;
    }
    auto *listed = std::get_if<SetsGoal>(&term);
    const CellSet cells = listed ? pruneSets(*listed, game.numCells(), maxSize, changed)
                                 : analyses.usefulCells(term, owned, maxSize);
    kept |= cells;
    if (cells.count() != 0)
      useful.push_back(std::move(term));
  }
  changed |= useful.size() != game.goalOf(player).size();
  game.goalOf(player) = std::move(useful);
  return changed;
}

static Expected<bool> prune(PositionalGame &game, Analyses &analyses) {
  bool changed = false;
  if (game.freeCells().size() != game.numCells())
    GAMEC_TRY(contractPass.run(game, analyses).moveInto(changed));

  const size_t before = game.numCells();
  CellSet kept(before);
  for (Player player : {Player::Black, Player::White}) {
    if (winnerOf(game) || game.blackGoal.empty())
      break;
    changed |= pruneGoal(game, player, analyses, kept);
  }
  if (kept.count() == before)
    return changed;
  if (Error error = restrictTo(game, kept).moveInto(game))
    return error;
  return changed || game.numCells() != before;
}

const GamePass prunePass{"prune", "drop what no win within the depth needs", positional, prune};

} // namespace gamec
