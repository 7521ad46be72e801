#include "Search/General/Placements.h"

#include "Analysis/PlanarDual.h"
#include "Game/Positional/View.h"
#include "Game/Restrict.h"

namespace gamec::searching {

/// Whether a test fails on a cell that is not `open`.
static bool failsOutside(const CellSet &open, const Condition &condition, const State &state) {
  return llvm::any_of(condition.tests, [&](const Test &test) {
    return !open.contains(cellOf(test.variable)) && !test.allowed.has(state[test.variable]);
  });
}

static CellSet freeCellsOf(const Question &question) {
  return CellSet(question.numCells(), question.board().freeCells());
}

MoveSplit splitByPlacement(const Question &question) {
  const Rules &rules = *question.rules;
  const MoveList moves = legalMoves(question);
  MoveSplit split;
  for (Move move : moves) {
    const bool places =
        placementOf(rules, question.role().actionOf(move), question.mover()).has_value();
    (places && !question.firstMoves ? split.placements : split.others).push_back(move);
  }
  // While there are only placements, stones stay. So each must rule out what the stones do not.
  const CellSet free = freeCellsOf(question);
  for (Player player : bothPlayers) {
    for (const Action &action : rules.roleOf(player).actions) {
      const auto leavesItOpen = [&](Move move) {
        return rules.allowedBy(action.condition.tests, variableOf(cellTakenBy(question, move)))
            .has(stoneOf(question.mover()));
      };
      if (!placementOf(rules, action, player) &&
          !failsOutside(free, action.condition, question.state) &&
          llvm::any_of(split.placements, leavesItOpen))
        return {{}, moves};
    }
  }
  return split;
}

/// Drops the tests on cells that are not `open`, and the cases that fail one.
static void settleCases(Role &role, const State &state, const CellSet &open) {
  for (Ending &ending : role.endings) {
    llvm::erase_if(ending.cases,
                   [&](const Condition &one) { return failsOutside(open, one, state); });
    for (Condition &one : ending.cases)
      llvm::erase_if(one.tests,
                     [&](const Test &test) { return !open.contains(cellOf(test.variable)); });
  }
}

/// A goal of White's that is met just when Black's is blocked makes no difference to his win, and
/// the engines are quicker without it.
static void dropDualGoal(PositionalGame &game) {
  const auto *path = soleTerm<PathGoal>(game.whiteGoal);
  if (!path)
    return;
  game.dual = Dual{path->network, ""};
  if (hasPlanarDual(game))
    game.whiteGoal.clear();
  game.dual.reset();
}

/// The free cells on which `player` has a placement.
static CellSet offeredTo(Player player, const Question &question) {
  CellSet offered(question.numCells());
  for (const Action &action : question.rules->roleOf(player).actions)
    if (const std::optional<Cell> cell = placementOf(*question.rules, action, player);
        cell && question.state[variableOf(*cell)] == noStone)
      offered.insert(*cell);
  return offered;
}

std::optional<PlacementGame> placementGameOf(Question question) {
  const CellSet open = offeredTo(Player::Black, question);
  const CellList free = freeCellsOf(question).list();
  if (!(open == offeredTo(Player::White, question)))
    return std::nullopt;
  // Free cells that nobody may take get placements too, and then leave the board.
  const bool hasClosedCells = open.count() < free.size();
  Rules rules = *question.rules;
  for (Player player : bothPlayers) {
    const std::optional<DeadEnd> end = deadEndOf(rules, player);
    if (hasClosedCells && end && end->outcome == Outcome::BlackWins)
      return std::nullopt;
    Role &role = rules.roleOf(player);
    role.actions.clear();
    for (Cell cell : free)
      role.actions.add(placementOn(rules, cell, player));
    settleCases(role, question.state, open);
  }
  question.rules = std::make_shared<const Rules>(std::move(rules));
  std::optional<PositionalGame> plain = asPositional(question);
  if (!plain)
    return std::nullopt;
  dropDualGoal(*plain);
  if (!hasClosedCells)
    return PlacementGame{std::move(*plain), CellSet::all(question.numCells()).list()};
  Expected<PositionalGame> smaller = restrictTo(*plain, open);
  if (smaller)
    return PlacementGame{std::move(*smaller), open.list()};
  llvm::consumeError(smaller.takeError());
  return std::nullopt;
}

} // namespace gamec::searching
