#include "Search/Monotone/Pairings/OpponentSets.h"

#include "Game/Goals/Kind.h"
#include "Game/Positional/PositionalGame.h"
#include "Game/WinningSets.h"
#include "Search/Monotone/Sets/SetGame.h"

namespace gamec::searching {

/// Goals of the opponent's, any of which defeats the player. None unless they are made of lists.
static std::optional<std::vector<Goal>> opponentGoals(const Goal &goal, Player player) {
  if (player == Player::White)
    return isMadeOfLists(goal) ? std::optional(std::vector<Goal>{goal}) : std::nullopt;
  const auto *each = soleTerm<AtLeastGoal>(goal);
  if (!each || each->count != each->parts.size())
    return std::nullopt;
  std::vector<Goal> goals;
  for (const Goal &part : each->parts) {
    if (!llvm::all_of(part, [](const GoalTerm &term) { return std::get_if<SetsGoal>(&term); }))
      return std::nullopt;
    goals.push_back(goalOf(BlockingGoal{part}));
  }
  return goals;
}

std::optional<Lists<Cell>> listOpponentSets(const PositionalGame &game, Player player,
                                            uint64_t &steps) {
  const std::optional<std::vector<Goal>> goals = opponentGoals(game.blackGoal, player);
  if (!goals)
    return std::nullopt;
  const ExpansionLimits limits{game.numCells(), 1 + 100'000 / goals->size(),
                               100'000'000 / goals->size()};
  Lists<Cell> all;
  for (const Goal &goal : *goals) {
    const std::optional<Lists<Cell>> sets =
        minimalWinningSets(goal, CellSet(game.numCells()), limits);
    steps += sets ? 100 * sets->flat().size() : limits.work;
    if (!sets)
      return std::nullopt;
    for (ArrayRef<Cell> set : *sets) {
      if (llvm::any_of(set, [&](Cell cell) { return game.cells[cell].stone == player; }))
        continue;
      CellList cells;
      llvm::copy_if(set, std::back_inserter(cells),
                    [&](Cell cell) { return !game.cells[cell].stone; });
      normalize(cells);
      all.add(cells);
    }
  }
  return all;
}

OpponentSetFinder::OpponentSetFinder(const PositionalGame &game, Player player)
    : game(game), player(player), stepsPerTest(game.numCells()) {
  for (const GoalTerm &term : game.blackGoal)
    stepsPerTest += storageOf(term);
}

bool OpponentSetFinder::isWinning(const CellSet &hers, uint64_t &steps) const {
  steps += stepsPerTest;
  return player == Player::White ? holds(game.blackGoal, hers)
                                 : !holds(game.blackGoal, hers.complement());
}

void OpponentSetFinder::start(const Pairing &tried) {
  pairing = tried;
  order.clear();
  for (const auto &pair : pairing.pairs)
    llvm::append_range(order, pair);
  const CellSet paired(game.numCells(), order);
  llvm::copy_if(game.freeCells(), std::back_inserter(order),
                [&](Cell cell) { return !paired.contains(cell); });
  pending = {game.stonesOf(player).complement()};
  if (pairing.opening)
    pending.back().erase(*pairing.opening);
}

void OpponentSetFinder::shrink(CellSet &set, ArrayRef<Cell> cells, uint64_t &steps) const {
  for (Cell cell : cells) {
    if (!set.contains(cell))
      continue;
    set.erase(cell);
    if (!isWinning(set, steps))
      set.insert(cell);
  }
}

std::optional<CellList> OpponentSetFinder::next(uint64_t &steps) {
  const CellSet open = std::move(pending.back());
  pending.pop_back();
  if (!isWinning(open, steps))
    return std::nullopt;
  CellSet set = open;
  shrink(set, order, steps);
  for (const auto &pair : pairing.pairs) {
    if (set.contains(pair[0]) && set.contains(pair[1])) {
      // She can have only one of the two.
      for (Cell cell : pair)
        pending.emplace_back(open).erase(cell);
      return std::nullopt;
    }
  }
  CellList cells = set.list();
  llvm::erase_if(cells, [&](Cell cell) { return game.cells[cell].stone; });
  return cells;
}

} // namespace gamec::searching
