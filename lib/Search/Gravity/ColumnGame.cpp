#include "Search/Gravity/ColumnGame.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"
#include "Game/WinningSets.h"
#include "Search/General/MaskedRules.h"

namespace gamec::searching {
namespace {

/// How a player takes a free cell.
struct Drop {
  Move move;
  /// The free cell that must be taken first, or the cell itself.
  Cell support;
};
using Drops = IdVector<Cell, std::optional<Drop>>;

std::optional<Drops> dropsOf(const Game &game, Player player) {
  using rulebook::Contents;
  const std::vector<rulebook::Action> &actions = game.rules->roleOf(player).actions;
  Drops drops(game.numCells());
  for (Move move : IdRange<Move>(actions.size())) {
    const rulebook::Action &action = actions[indexOf(move)];
    if (action.effect.size() != 1 || action.effect[0].content != rulebook::Content::Own)
      return std::nullopt;
    const Cell cell = action.effect[0].cell;
    if (allowedOn(action.condition, cell) != Contents::Free)
      return std::nullopt;
    if (game.cells[cell].stone)
      continue;
    Drop drop{move, cell};
    for (rulebook::Test test : action.condition) {
      if (test.cell != cell &&
          (test.allowed != Contents::Taken ||
           (!game.cells[test.cell].stone && std::exchange(drop.support, test.cell) != cell)))
        return std::nullopt;
    }
    if (std::exchange(drops[cell], drop))
      return std::nullopt;
  }
  return drops;
}

/// The cell of each slot. None unless the free cells form columns, the same for both players.
std::optional<CellList> cellsInColumns(const Game &game, const std::array<Drops, 2> &drops) {
  const CellList free = game.freeCells();
  CellSet tops(game.numCells(), free);
  for (Cell cell : free) {
    if (!drops[0][cell] || !drops[1][cell] || drops[0][cell]->support != drops[1][cell]->support)
      return std::nullopt;
    if (const Cell support = drops[0][cell]->support; support != cell) {
      if (!tops.contains(support))
        return std::nullopt;
      tops.erase(support);
    }
  }
  CellList cells;
  for (Cell top : tops.list()) {
    cells.push_back(top);
    while (drops[0][cells.back()]->support != cells.back())
      cells.push_back(drops[0][cells.back()]->support);
  }
  std::reverse(cells.begin(), cells.end());
  return cells.size() == free.size() ? std::optional(cells) : std::nullopt;
}

/// The free cells of each set that `player` can still complete. None unless that is all there is
/// to his endings.
std::optional<Lists<Cell>> openSetsOf(const Game &game, Player player) {
  SetsGoal goal;
  for (const rulebook::Ending &ending : game.rules->roleOf(player).endings) {
    for (const rulebook::Case &one : ending.cases) {
      CellList set;
      bool isOpen = true;
      for (const auto &[cell, allowed] : one.condition) {
        if (allowed != rulebook::Contents::Own)
          return std::nullopt;
        isOpen &= game.cells[cell].stone != opponentOf(player);
        set.push_back(cell);
      }
      if (ending.result != rulebook::Result::Win || one.goal)
        return std::nullopt;
      if (isOpen)
        goal.sets.add(set);
    }
  }
  return minimalWinningSets({std::move(goal)}, game.stonesOf(player),
                            {maxSlots, maxColumnSets, 1'000'000});
}

/// From `time` on nobody has a move. The first player who does not pass decides the game.
bool fullBoardWinsForBlack(const rulebook::Rulebook &rules, size_t time, size_t horizon) {
  for (; time <= horizon; ++time)
    if (const std::optional<DeadEnd> end = deadEndOf(rules, rules.turns.moverAt(time)))
      return end->outcome == rulebook::Outcome::BlackWins && time + end->moves <= horizon;
  return false;
}

} // namespace

std::optional<ColumnGame> asColumnGame(const Game &game, size_t horizon) {
  const size_t numFree = game.freeCells().size();
  const Player first = game.schedule.front();
  const std::array players{first, opponentOf(first)};
  if (numFree == 0 || numFree > maxSlots || !alternates(game.schedule) ||
      (game.firstMoves && indexOf(game.firstMoves->back()) >= passIndex(game.rules->roleOf(first))))
    return std::nullopt;
  if (fullBoardWinsForBlack(*game.rules, numFree, horizon))
    return std::nullopt;

  std::array<Drops, 2> drops;
  for (unsigned side = 0; side < 2; ++side) {
    std::optional<Drops> found = dropsOf(game, players[side]);
    if (!found)
      return std::nullopt;
    drops[side] = std::move(*found);
  }
  const std::optional<CellList> cells = cellsInColumns(game, drops);
  if (!cells)
    return std::nullopt;

  ColumnGame columns;
  IdVector<Cell, Slots> slotOf(game.numCells());
  for (Cell cell : *cells) {
    slotOf[cell] = columns.all + 1;
    columns.all |= slotOf[cell];
    columns.bottoms |= drops[0][cell]->support == cell ? slotOf[cell] : 0;
    for (unsigned side = 0; side < 2; ++side)
      columns.moves[side].push_back(drops[side][cell]->move);
  }
  for (unsigned side = 0; side < 2; ++side) {
    const std::optional<Lists<Cell>> sets = openSetsOf(game, players[side]);
    if (!sets || sets->size() > maxColumnSets)
      return std::nullopt;
    for (ArrayRef<Cell> set : *sets) {
      if (set.empty() || set.size() > largestColumnSet)
        return std::nullopt;
      Slots &slots = columns.sets[side].emplace_back();
      for (Cell cell : set)
        slots |= slotOf[cell];
    }
  }
  return columns;
}

} // namespace gamec::searching
