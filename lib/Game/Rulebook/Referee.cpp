#include "Game/Rulebook/Referee.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::rulebook {

bool holds(const Condition &condition, const Game &game, Player viewer) {
  return llvm::all_of(
      condition, [&](Test test) { return has(test.allowed, contentOf(game, test.cell, viewer)); });
}

std::optional<Outcome> judge(const Game &game, Player player) {
  const CellSet stones = game.stonesOf(player);
  for (const Ending &ending : game.rules->roleOf(player).endings)
    for (const Case &one : ending.cases)
      if (holds(one.condition, game, player) && (!one.goal || gamec::holds(*one.goal, stones)))
        return outcomeOf(ending.result, player);
  return std::nullopt;
}

MoveList possibleActions(const Game &game) {
  const Player mover = game.rules->turns.moverAt(0);
  const std::vector<Action> &actions = game.rules->roleOf(mover).actions;
  llvm::StringMap<SmallVector<const Action *, 1>> byName;
  MoveList moves;
  for (Move move : IdRange<Move>(actions.size())) {
    const Action &action = actions[indexOf(move)];
    if (!holds(action.condition, game, mover))
      continue;
    auto &namesakes = byName[action.name];
    if (llvm::none_of(namesakes,
                      [&](const Action *seen) { return seen->effect == action.effect; })) {
      namesakes.push_back(&action);
      moves.push_back(move);
    }
  }
  return moves;
}

std::optional<Outcome> outcomeSoFar(const Game &game) {
  if (game.rules->outcome || game.firstMoves || !possibleActions(game).empty())
    return game.rules->outcome;
  const Player mover = game.rules->turns.moverAt(0);
  switch (game.rules->roleOf(mover).noMove) {
  case NoMove::Wins:
    return winFor(mover);
  case NoMove::Loses:
    return winFor(opponentOf(mover));
  case NoMove::Draws:
    return Outcome::Draw;
  case NoMove::Passes:
  case NoMove::Resigns:
    return std::nullopt;
  }
  llvm_unreachable("every rule is covered");
}

MoveList nextMoves(const Game &game) {
  MoveList moves = game.firstMoves ? *game.firstMoves : possibleActions(game);
  const Role &role = game.rules->roleOf(game.rules->turns.moverAt(0));
  if (moves.empty())
    moves.push_back(
        static_cast<Move>(role.noMove == NoMove::Passes ? passIndex(role) : resignIndex(role)));
  return moves;
}

static void dropFirstTurn(Turns &turns) {
  if (turns.opening.empty())
    std::rotate(turns.cycle.begin(), turns.cycle.begin() + 1, turns.cycle.end());
  else
    turns.opening.erase(turns.opening.begin());
}

void makeMove(Game &game, Move move) {
  Rulebook &rules = *game.rules;
  const Player mover = rules.turns.moverAt(0);
  const Role &role = rules.roleOf(mover);
  if (indexOf(move) < role.actions.size()) {
    for (Change change : role.actions[indexOf(move)].effect) {
      std::optional<Player> &stone = game.cells[change.cell].stone;
      stone.reset();
      if (change.content != Content::Free)
        stone = change.content == Content::Own ? mover : opponentOf(mover);
    }
  }
  rules.outcome =
      indexOf(move) == resignIndex(role) ? winFor(opponentOf(mover)) : judge(game, mover);
  dropFirstTurn(rules.turns);
}

void swapRoles(Rulebook &rules) {
  std::swap(rules.roles[0], rules.roles[1]);
  for (Schedule *part : {&rules.turns.opening, &rules.turns.cycle})
    for (Player &player : *part)
      player = opponentOf(player);
  if (rules.outcome && rules.outcome != Outcome::Draw)
    rules.outcome = rules.outcome == Outcome::BlackWins ? Outcome::WhiteWins : Outcome::BlackWins;
}

} // namespace gamec::rulebook
