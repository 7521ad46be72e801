#include "Search/Gravity/ColumnGame.h"

#include "Game/Model/Interpreter.h"
#include "Game/WinningSets.h"

namespace gamec::searching {
namespace {

/// How a player takes a free cell.
struct Drop {
  Move move;
  /// The free cell that must be taken first, or the cell itself.
  Cell support;
};
using Drops = IdVector<Cell, std::optional<Drop>>;

std::optional<Drops> dropsOf(const Question &question, Player player) {
  const IdVector<Move, Action> &actions = question.rules->roleOf(player).actions;
  Drops drops(question.numCells());
  for (Move move : actions.ids()) {
    const auto &[name, condition, effect] = actions[move];
    if (effect.size() != 1 || effect[0].value != stoneOf(player) || condition.hasGuard() ||
        question.rules->allowedBy(condition.tests, effect[0].variable) != noStone)
      return std::nullopt;
    if (question.state[effect[0].variable] != noStone)
      continue;
    const Cell cell = cellOf(effect[0].variable);
    Drop drop{move, cell};
    for (const auto &[variable, allowed] : condition.tests) {
      if (cellOf(variable) != cell &&
          (allowed != anyStone || (question.state[variable] == noStone &&
                                   std::exchange(drop.support, cellOf(variable)) != cell)))
        return std::nullopt;
    }
    if (std::exchange(drops[cell], drop))
      return std::nullopt;
  }
  return drops;
}

/// The cell of each slot. None unless the free cells form columns, the same for both players.
std::optional<CellList> cellsInColumns(const Question &question,
                                       const std::array<Drops, 2> &drops) {
  const CellList free = question.board().freeCells();
  CellSet tops(question.numCells(), free);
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
std::optional<Lists<Cell>> openSetsOf(const Question &question, Player player) {
  SetsGoal goal;
  for (const Ending &ending : question.rules->roleOf(player).endings) {
    for (const Condition &one : ending.cases) {
      CellList set;
      bool isOpen = true;
      for (const auto &[variable, allowed] : one.tests) {
        if (allowed != stoneOf(player))
          return std::nullopt;
        isOpen &= question.state[variable] != stoneOf(opponentOf(player));
        set.push_back(cellOf(variable));
      }
      if (ending.result != Result::Win || one.hasGuard())
        return std::nullopt;
      if (isOpen)
        goal.sets.add(set);
    }
  }
  return minimalWinningSets({std::move(goal)}, stonesOf(*question.rules, question.state, player),
                            {maxSlots, maxColumnSets, 1'000'000});
}

/// From `time` on nobody has a move. The first player who does not pass decides the game.
bool fullBoardWinsForBlack(const Question &question, size_t time, size_t horizon) {
  for (; time <= horizon; ++time)
    if (const std::optional<DeadEnd> end = deadEndOf(*question.rules, question.moverAt(time)))
      return end->outcome == Outcome::BlackWins && time + end->moves <= horizon;
  return false;
}

} // namespace

std::optional<ColumnGame> asColumnGame(const Question &question, size_t horizon) {
  const size_t numFree = question.board().freeCells().size();
  const Player first = question.mover();
  const std::array players{first, opponentOf(first)};
  if (numFree == 0 || numFree > maxSlots || !alternates(question.schedule()) ||
      (question.firstMoves && question.firstMoves->back() >= question.role().pass()))
    return std::nullopt;
  if (fullBoardWinsForBlack(question, numFree, horizon))
    return std::nullopt;

  std::array<Drops, 2> drops;
  for (unsigned side = 0; side < 2; ++side) {
    std::optional<Drops> found = dropsOf(question, players[side]);
    if (!found)
      return std::nullopt;
    drops[side] = std::move(*found);
  }
  const std::optional<CellList> cells = cellsInColumns(question, drops);
  if (!cells)
    return std::nullopt;

  ColumnGame columns;
  IdVector<Cell, Slots> slotOf(question.numCells());
  for (Cell cell : *cells) {
    slotOf[cell] = columns.all + 1;
    columns.all |= slotOf[cell];
    columns.bottoms |= drops[0][cell]->support == cell ? slotOf[cell] : 0;
    for (unsigned side = 0; side < 2; ++side)
      columns.moves[side].push_back(drops[side][cell]->move);
  }
  for (unsigned side = 0; side < 2; ++side) {
    const std::optional<Lists<Cell>> sets = openSetsOf(question, players[side]);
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
