#include "Search/General/Placements.h"

#include "Analysis/PlanarDual.h"
#include "Game/Restrict.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rulebook/Positional.h"
#include "Game/Rulebook/Referee.h"
#include "Game/Rules.h"
#include "Search/General/MaskedRules.h"

namespace gamec::searching {

/// Whether `condition` fails on a cell that is not `open`.
static bool failsOutside(const CellSet &open, const rulebook::Condition &condition,
                         const Game &game, Player viewer) {
  return llvm::any_of(condition, [&](rulebook::Test test) {
    return !open.contains(test.cell) &&
           !has(test.allowed, rulebook::contentOf(game, test.cell, viewer));
  });
}

MoveSplit splitByPlacement(const Game &game) {
  const Player mover = game.schedule.front();
  const std::vector<rulebook::Action> &actions = game.rules->roleOf(mover).actions;
  const MoveList moves = legalMoves(game);
  MoveSplit split;
  for (Move move : moves) {
    const bool places = indexOf(move) < actions.size() && placementOf(actions[indexOf(move)]);
    (places && !game.firstMoves ? split.placements : split.others).push_back(move);
  }
  // While there are only placements, stones stay. So each must rule out what the stones do not.
  const CellSet free(game.numCells(), game.freeCells());
  for (Player player : {Player::Black, Player::White}) {
    const rulebook::Content stone =
        player == mover ? rulebook::Content::Own : rulebook::Content::Other;
    for (const rulebook::Action &action : game.rules->roleOf(player).actions) {
      const auto leavesItOpen = [&](Move move) {
        return has(allowedOn(action.condition, rulebook::cellTakenBy(game, move)), stone);
      };
      if (!placementOf(action) && !failsOutside(free, action.condition, game, player) &&
          llvm::any_of(split.placements, leavesItOpen))
        return {{}, moves};
    }
  }
  return split;
}

/// Drops the tests on cells that are not `open`, and the cases that fail one.
static void settleCases(Game &game, Player player, const CellSet &open) {
  for (rulebook::Ending &ending : game.rules->roleOf(player).endings) {
    llvm::erase_if(ending.cases, [&](const rulebook::Case &one) {
      return failsOutside(open, one.condition, game, player);
    });
    for (rulebook::Case &one : ending.cases)
      llvm::erase_if(one.condition, [&](rulebook::Test test) { return !open.contains(test.cell); });
  }
}

/// A goal of White's that is met just when Black's is blocked makes no difference to his win, and
/// the engines are quicker without it.
static void dropDualGoal(Game &game) {
  const auto *path = soleTerm<PathGoal>(game.whiteGoal);
  if (!path)
    return;
  game.dual = Dual{path->network, ""};
  if (hasPlanarDual(game))
    game.whiteGoal.clear();
  game.dual.reset();
}

/// The free cells on which `role` has a placement.
static CellSet offeredBy(const rulebook::Role &role, const Game &game) {
  CellSet offered(game.numCells());
  for (const rulebook::Action &action : role.actions)
    if (const std::optional<Cell> cell = placementOf(action); cell && !game.cells[*cell].stone)
      offered.insert(*cell);
  return offered;
}

std::optional<PlacementGame> placementGameOf(Game game) {
  const CellSet open = offeredBy(game.rules->roles[0], game);
  const CellList free = game.freeCells();
  if (!(open == offeredBy(game.rules->roles[1], game)))
    return std::nullopt;
  // Free cells that nobody may take get placements too, and then leave the board.
  const bool hasClosedCells = open.count() < free.size();
  for (Player player : {Player::Black, Player::White}) {
    const std::optional<DeadEnd> end = deadEndOf(*game.rules, player);
    if (hasClosedCells && end && end->outcome == rulebook::Outcome::BlackWins)
      return std::nullopt;
    std::vector<rulebook::Action> &actions = game.rules->roleOf(player).actions;
    actions.clear();
    for (Cell cell : free)
      actions.push_back(rulebook::placementOn(game, cell));
    settleCases(game, player, open);
  }
  std::optional<Game> plain = rulebook::asPositional(game);
  if (!plain)
    return std::nullopt;
  dropDualGoal(*plain);
  if (!hasClosedCells)
    return PlacementGame{std::move(*plain), CellSet::all(game.numCells()).list()};
  Expected<Game> smaller = restrictTo(*plain, open);
  if (smaller)
    return PlacementGame{std::move(*smaller), open.list()};
  llvm::consumeError(smaller.takeError());
  return std::nullopt;
}

} // namespace gamec::searching
