#include "Game/Rules.h"

#include "Game/Clock.h"
#include "Game/Goals/Kind.h"
#include "Game/Rulebook/Referee.h"

namespace gamec {

Schedule Turns::unroll(size_t depth) const {
  Schedule schedule(depth);
  for (size_t i = 0; i < depth; ++i)
    schedule[i] = moverAt(i);
  return schedule;
}

bool alternates(const Schedule &schedule) { return Clock(schedule).alternates(0, schedule.size()); }

size_t stonesLeft(const Game &game, Player player) {
  const auto lastBlack = llvm::find(llvm::reverse(game.schedule), Player::Black);
  return std::count(lastBlack, game.schedule.rend(), player);
}

bool connects(const Network &network, const CellSet &cells) {
  CellSet reached(cells.boardSize());
  std::vector<Cell> pending;
  auto reach = [&](ArrayRef<Cell> candidates) {
    for (Cell cell : candidates) {
      if (cells.contains(cell) && !reached.contains(cell)) {
        reached.insert(cell);
        pending.push_back(cell);
      }
    }
  };
  reach(network.sources);
  while (!pending.empty()) {
    const Cell cell = pending.back();
    pending.pop_back();
    reach(network.edges[cell]);
  }
  return llvm::any_of(network.targets, [&](Cell cell) { return reached.contains(cell); });
}

bool holds(const Goal &goal, const CellSet &owned) {
  return llvm::any_of(goal, [&](const GoalTerm &term) { return holds(term, owned); });
}

SetsGoal alreadyMet() {
  SetsGoal met;
  met.sets.add({});
  return met;
}

Goal asWhitesGoal(Goal goal) {
  if (goal.empty())
    goal.emplace_back(SetsGoal());
  return goal;
}

std::optional<Player> winnerOf(const Game &game) {
  for (Player player : {Player::White, Player::Black})
    if (game.rules ? rulebook::outcomeSoFar(game) == rulebook::winFor(player)
                   : holds(game.goalOf(player), game.stonesOf(player)))
      return player;
  return std::nullopt;
}

CellList legalMoves(const Game &game) {
  if (game.schedule.empty() || outcomeOf(game))
    return {};
  if (game.rules)
    return rulebook::nextMoves(game);
  return game.firstMoves ? *game.firstMoves : game.freeCells();
}

Game afterMove(Game game, Cell move) {
  assert(!game.schedule.empty() && (game.rules || !game.cells[move].stone));
  if (game.rules)
    rulebook::makeMove(game, move);
  else
    game.cells[move].stone = game.schedule.front();
  game.schedule.erase(game.schedule.begin());
  game.firstMoves.reset();
  return game;
}

void swapColors(Game &game) {
  for (CellInfo &cell : game.cells)
    if (cell.stone)
      cell.stone = opponentOf(*cell.stone);
  for (Player &player : game.schedule)
    player = opponentOf(player);
  if (game.rules)
    rulebook::swapRoles(*game.rules);
  game.colorsSwapped = !game.colorsSwapped;
}

} // namespace gamec
