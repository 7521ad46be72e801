#include "Search/Monotone/Sets/SetGame.h"

#include "Analysis/StoneCount.h"
#include "Game/Goals/Kind.h"
#include "Game/Restrict.h"
#include "Game/WinningSets.h"

namespace gamec::searching {

bool isMadeOfLists(const Goal &goal) {
  return !hasTermWhere(goal, [](const GoalTerm &term) {
    return !std::holds_alternative<SetsGoal>(term) && !std::holds_alternative<ShapeGoal>(term);
  });
}

std::optional<Lists<Cell>> reachableSets(const PositionalGame &game, Player player,
                                         size_t horizon) {

  const CellList free = game.freeCells();
  Expected<PositionalGame> folded = restrictTo(game, CellSet(game.numCells(), free));
  if (!folded) {
    llvm::consumeError(folded.takeError());
    return std::nullopt;
  }
  const size_t moves = llvm::count(ArrayRef<Player>(game.schedule).take_front(horizon), player);
  if (const Goal &goal = folded->goalOf(player);
      !isMadeOfLists(goal) && leastStonesFor(goal, folded->numCells()) > moves)
    return Lists<Cell>();
  size_t listed = 0;
  for (const GoalTerm &term : game.goalOf(player))
    if (const auto *sets = std::get_if<SetsGoal>(&term))
      listed += sets->sets.size();
  // A shape keeps its owner's stones, and those of the other player are of no use to it.
  const std::optional<Lists<Cell>> sets =
      minimalWinningSets(folded->goalOf(player), folded->stonesOf(player),
                         {moves, tuning::mostListedSets + listed, tuning::listingSteps});
  if (!sets)
    return std::nullopt;

  Lists<Cell> result;
  CellList cells;
  for (ArrayRef<Cell> set : *sets) {
    cells.clear();
    for (Cell cell : set)
      cells.push_back(free[indexOf(cell)]);
    normalize(cells);
    result.add(cells);
  }
  return result;
}

std::shared_ptr<const SetGame> setGameOf(const PositionalGame &game, const Lists<Cell> &black,
                                         const Lists<Cell> &white) {
  constexpr size_t maxCells = 4096;
  // If Black has no set, those of White make no difference.
  if (black.empty() && !white.empty())
    return setGameOf(game, black, {});
  SetGame result;
  CellSet used(game.numCells(), black.flat());
  used |= CellSet(game.numCells(), white.flat());
  result.cells = used.list();
  if (result.cells.size() > maxCells)
    return nullptr;
  IdVector<Cell, Cell> renumbered(game.numCells());
  for (Cell cell : IdRange<Cell>(result.cells.size()))
    renumbered[result.cells[indexOf(cell)]] = cell;
  auto renumber = [&](const Lists<Cell> &from, Lists<Cell> &to) {
    CellList cells;
    for (ArrayRef<Cell> set : from) {
      cells.clear();
      for (Cell cell : set)
        cells.push_back(renumbered[cell]);
      to.add(cells);
    }
  };
  renumber(black, result.black);
  renumber(white, result.white);
  result.symmetries = findSymmetries({&result.black, &result.white}, result.cells.size(),
                                     tuning::mostSymmetries, Work(tuning::symmetrySteps));
  return std::make_shared<const SetGame>(std::move(result));
}

std::shared_ptr<const SetGame> listSets(const PositionalGame &game, size_t horizon,
                                        Budget &budget) {
  const std::optional<Lists<Cell>> black = reachableSets(game, Player::Black, horizon);
  const std::optional<Lists<Cell>> white = !black || black->empty() || game.whiteGoal.empty()
                                               ? Lists<Cell>()
                                               : reachableSets(game, Player::White, horizon);
  std::shared_ptr<const SetGame> sets = black && white ? setGameOf(game, *black, *white) : nullptr;
  budget.spent +=
      sets ? 100 * (game.numCells() + sets->black.flat().size() + sets->white.flat().size())
           : tuning::listingSteps;
  return sets;
}

} // namespace gamec::searching
