#include "Game/Rules.h"

#include "Game/Shapes.h"

namespace gamec {

Schedule Turns::unroll(size_t depth) const {
  Schedule schedule(depth);
  for (size_t i = 0; i < depth; ++i)
    schedule[i] = i < opening.size() ? opening[i] : cycle[(i - opening.size()) % cycle.size()];
  return schedule;
}

bool alternates(const Schedule &schedule) {
  return std::adjacent_find(schedule.begin(), schedule.end()) == schedule.end();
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
  auto ownsAll = [&](ArrayRef<Cell> set) {
    return llvm::all_of(set, [&](Cell cell) { return owned.contains(cell); });
  };
  const Overloaded termHolds{
      [&](const SetsGoal &term) { return llvm::any_of(term.sets, ownsAll); },
      [&](const PathGoal &term) { return connects(term.network, owned); },
      [&](const CutGoal &term) { return !connects(term.network, owned.complement()); },
      [&](const ShapeGoal &term) {
        return llvm::any_of(term.patterns, [&](const Pattern &pattern) {
          uint64_t unlimited = UINT64_MAX;
          return !forEachPlacement(term, pattern, owned, unlimited, [](auto) { return false; });
        });
      }};
  return llvm::any_of(goal, [&](const GoalTerm &term) { return std::visit(termHolds, term); });
}

SetsGoal alreadyMet() {
  SetsGoal met;
  met.sets.add({});
  return met;
}

std::optional<Player> winnerOf(const Game &game) {
  for (Player player : {Player::White, Player::Black})
    if (holds(game.goalOf(player), game.stonesOf(player)))
      return player;
  return std::nullopt;
}

CellList legalMoves(const Game &game) {
  if (game.schedule.empty() || winnerOf(game))
    return {};
  return game.firstMoves ? *game.firstMoves : game.freeCells();
}

Game afterMove(Game game, Cell cell) {
  assert(!game.schedule.empty() && !game.cells[cell].stone);
  game.cells[cell].stone = game.schedule.front();
  game.schedule.erase(game.schedule.begin());
  game.firstMoves.reset();
  return game;
}

} // namespace gamec
