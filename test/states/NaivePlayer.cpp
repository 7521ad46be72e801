#include "StateGame.h"

#include <algorithm>

namespace tiny::states {

bool Game::setsTurn() const {
  for (const Role &role : roles)
    for (const Action &action : role.actions)
      for (const Assignment &assignment : action.effect)
        if (assignment.variable == turn())
          return true;
  return false;
}

static int winnerBy(Fate fate, int player) {
  return fate == Wins ? player : fate == Loses ? 1 - player : 2;
}

bool NaivePlayer::holds(const Formula &formula, const Values &values) const {
  if (formula.kind == Formula::Test)
    return (formula.allowed >> values[formula.number] & 1) != 0;
  if (formula.kind == Formula::Path) {
    std::array reached{true, true};
    for (int cell = 0; cell < game.numCells; ++cell)
      reached = {reached[1], (reached[0] || reached[1]) && values[cell] == 1 + formula.number};
    return reached[1];
  }
  const auto count = std::count_if(formula.parts.begin(), formula.parts.end(),
                                   [&](const Formula &part) { return holds(part, values); });
  return formula.kind == Formula::Not ? count == 0 : count >= formula.number;
}

NaivePlayer::Position NaivePlayer::settled(Position position) const {
  const Role &role = game.roles[moverIn(position)];
  const bool isStuck = std::none_of(role.actions.begin(), role.actions.end(), [&](const Action &a) {
    return holds(a.condition, position.values);
  });
  if (!position.end && isStuck && role.whenStuck != Passes)
    position.end = winnerBy(role.whenStuck, moverIn(position));
  return position;
}

NaivePlayer::Position NaivePlayer::after(const Values &before,
                                         const std::vector<Assignment> &effect) const {
  Position next{before};
  next.values.back() = (before.back() + 1) % game.sizes.back();
  for (auto assignment = effect.rbegin(); assignment != effect.rend(); ++assignment)
    if (!assignment->when || holds(*assignment->when, before))
      next.values[assignment->variable] = assignment->value;
  const int mover = game.movers[before.back()];
  for (const Ending &ending : game.roles[mover].endings)
    if (!next.end && holds(ending.condition, next.values))
      next.end = winnerBy(ending.fate, mover);
  return settled(next);
}

std::map<std::string, NaivePlayer::Position> NaivePlayer::movesIn(const Position &position) const {
  std::map<std::string, Position> moves;
  if (position.end)
    return moves;
  const std::vector<Action> &actions = game.roles[moverIn(position)].actions;
  for (size_t index = 0; index < actions.size(); ++index)
    if (holds(actions[index].condition, position.values))
      moves["m" + std::to_string(index)] = after(position.values, actions[index].effect);
  if (moves.empty())
    moves["pass"] = after(position.values, {});
  return moves;
}

int NaivePlayer::leastDepth(int player, const Position &position, int depth) {
  if (position.end || depth == 0)
    return position.end == player ? 0 : never;
  const auto [entry, isNew] = known.try_emplace({player, depth, position.values});
  if (!isNew)
    return entry->second;
  const bool isOwnTurn = moverIn(position) == player;
  int best = isOwnTurn ? never : 0;
  for (const auto &[name, next] : movesIn(position)) {
    const int moves = std::min(never, 1 + leastDepth(player, next, depth - 1));
    best = isOwnTurn ? std::min(best, moves) : std::max(best, moves);
  }
  return entry->second = best;
}

} // namespace tiny::states
