#include "Game/Rulebook/Positional.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"

namespace gamec::rulebook {

static const Role &nextRole(const Game &game) {
  return game.rules->roleOf(game.rules->turns.moverAt(0));
}

bool hasOnlyPlacements(const Game &game) {
  for (const Role &role : game.rules->roles) {
    CellSet offered(game.numCells());
    for (const Action &action : role.actions) {
      const std::optional<Cell> cell = placementOf(action);
      if (!cell || offered.contains(*cell))
        return false;
      offered.insert(*cell);
    }
    if (!llvm::all_of(game.freeCells(), [&](Cell cell) { return offered.contains(cell); }))
      return false;
  }
  return !game.firstMoves || indexOf(game.firstMoves->back()) < passIndex(nextRole(game));
}

Cell cellTakenBy(const Game &game, Cell move) {
  return *placementOf(nextRole(game).actions[indexOf(move)]);
}

Cell moveTaking(const Game &game, Cell cell) {
  const std::vector<Action> &actions = nextRole(game).actions;
  const auto takesIt = [&](const Action &action) { return placementOf(action) == cell; };
  return static_cast<Cell>(llvm::find_if(actions, takesIt) - actions.begin());
}

/// Whether Black could win within the depth because somebody has no move.
static bool fullBoardHelpsBlack(const Game &game) {
  const size_t numFree = game.freeCells().size();
  const NoMove white = game.rules->roleOf(Player::White).noMove;
  return game.depth() >= numFree &&
         (game.rules->roleOf(Player::Black).noMove == NoMove::Wins || white == NoMove::Loses ||
          (white == NoMove::Resigns && game.depth() > numFree));
}

std::optional<Goal> monotoneGoalOf(ArrayRef<Ending> endings) {
  Goal goal;
  SetsGoal listed;
  for (const Ending &ending : endings) {
    for (const Case &one : ending.cases) {
      CellList set;
      for (Test test : one.condition)
        if (test.allowed == Contents::Own)
          set.push_back(test.cell);
      if (ending.result != Result::Win || set.size() < one.condition.size())
        return std::nullopt;
      if (!one.goal) {
        listed.sets.add(set);
      } else if (set.empty()) {
        llvm::append_range(goal, *one.goal);
      } else {
        SetsGoal also;
        also.sets.add(set);
        goal.emplace_back(AtLeastGoal{2, {{also}, *one.goal}});
      }
    }
  }
  if (!listed.sets.empty())
    goal.insert(goal.begin(), std::move(listed));
  return goal;
}

/// The game without what it says of a full board.
static std::optional<Game> withGoals(const Game &game) {
  if (game.rules->outcome || !hasOnlyPlacements(game))
    return std::nullopt;
  Game plain = game;
  plain.rules.reset();
  for (Player player : {Player::Black, Player::White}) {
    std::optional<Goal> goal = monotoneGoalOf(game.rules->roleOf(player).endings);
    if (!goal)
      return std::nullopt;
    plain.goalOf(player) = std::move(*goal);
  }
  if (plain.firstMoves) {
    for (Cell &move : *plain.firstMoves)
      move = cellTakenBy(game, move);
    normalize(*plain.firstMoves);
  }
  // An ending is tried only after a move, and a goal before any.
  return winnerOf(plain) ? std::nullopt : std::optional(std::move(plain));
}

std::optional<Game> asPositional(const Game &game) {
  return fullBoardHelpsBlack(game) ? std::nullopt : withGoals(game);
}

std::optional<Game> asBlockingGame(const Game &game) {
  const auto &[black, white] = game.rules->roles;
  const size_t numFree = game.freeCells().size();
  if (!black.endings.empty() || black.noMove != NoMove::Wins || white.noMove != NoMove::Loses ||
      numFree == 0 || game.depth() < numFree)
    return std::nullopt;
  std::optional<Game> plain = withGoals(game);
  if (!plain || llvm::errorToBool(blockerOf(std::exchange(plain->whiteGoal, {}), game.numCells())
                                      .moveInto(plain->blackGoal)))
    return std::nullopt;
  return plain;
}

Rulebook rulebookOf(const Game &game) {
  Rulebook rules;
  rules.turns.opening = game.schedule;
  for (Role &role : rules.roles)
    for (Cell cell : game.cells.ids())
      role.actions.push_back(placementOn(game, cell));
  auto &[black, white] = rules.roles;
  black.endings = {{Result::Win, casesOf(game.blackGoal)}};
  black.noMove = NoMove::Loses;
  white.noMove = NoMove::Wins;
  if (winnerOf(game))
    rules.outcome = Outcome::BlackWins;
  return rules;
}

} // namespace gamec::rulebook
