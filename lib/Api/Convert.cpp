#include "Api/Convert.h"

#include "Game/Model/Cases.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

namespace gamec {

/// The members of a BoardPosition, which a Game has under the same names.
template <typename AnyGame>
static auto boardMembersOf(AnyGame &game) {
  return std::tie(game.name, game.cells, game.layout, game.graph, game.colorsSwapped,
                  game.movesPlayed, game.goalWords, game.description);
}

template <typename AnyGame>
static auto membersOf(AnyGame &game) {
  return std::tuple_cat(boardMembersOf(game), std::tie(game.blackGoal, game.whiteGoal, game.dual,
                                                       game.schedule, game.firstMoves));
}

PositionalGame positionalPartOf(const Game &game) {
  PositionalGame result;
  membersOf(result) = membersOf(game);
  return result;
}

Game gameOf(PositionalGame game) {
  Game result;
  auto from = membersOf(game);
  membersOf(result).swap(from);
  return result;
}

// As Black sees it, a set of contents has the bits of the same set of values.

static Tests testsOf(const rulebook::Condition &condition, Player player) {
  Tests tests;
  for (const auto &[cell, allowed] : condition)
    tests.push_back({variableOf(cell), seenBy(player, Values(indexOf(allowed)))});
  return tests;
}

static rulebook::Condition conditionOf(const Tests &tests, Player player) {
  rulebook::Condition condition;
  for (const auto &[variable, allowed] : tests)
    condition.push_back(
        {cellOf(variable), static_cast<rulebook::Contents>(seenBy(player, allowed).bits())});
  return condition;
}

static Role roleOf(const rulebook::Role &released, Player player, CircuitBuilder &gates) {
  Role role{{}, {}, released.noMove};
  for (const auto &[name, condition, effect] : released.actions) {
    role.actions.add({name, {testsOf(condition, player)}, {}});
    for (const auto &[cell, content] : effect)
      role.actions.back().effect.push_back(
          {variableOf(cell), seenBy(player, static_cast<Value>(content))});
  }
  for (const auto &[result, cases] : released.endings) {
    role.endings.push_back({result, {}});
    for (const auto &[condition, goal] : cases)
      role.endings.back().cases.push_back(
          {testsOf(condition, player), goal ? gates.goal(player, *goal) : trueGate});
  }
  return role;
}

/// The rules are multiplied out.
static rulebook::Role releasedRoleOf(const Rules &rules, Player player) {
  const Role &role = rules.roleOf(player);
  rulebook::Role released{{}, {}, role.noMove};
  for (const auto &[name, condition, effect] : role.actions) {
    released.actions.push_back({name, conditionOf(condition.tests, player), {}});
    for (const auto &[variable, value, when] : effect)
      released.actions.back().effect.push_back(
          {cellOf(variable), static_cast<rulebook::Content>(seenBy(player, value))});
  }
  for (const auto &[result, cases] : role.endings) {
    released.endings.push_back({result, {}});
    for (const Condition &one : cases) {
      const auto *asked = rules.circuit.as<GoalTest>(one.guard);
      released.endings.back().cases.push_back(
          {conditionOf(one.tests, player), asked ? std::optional(*asked->goal) : std::nullopt});
    }
  }
  return released;
}

Question questionOf(const Game &game) {
  if (!game.rules)
    return questionOf(positionalPartOf(game));
  Question question;
  Rules rules;
  CircuitBuilder gates(rules.circuit);
  question.setBoard(positionalPartOf(game), rules);
  rules.turns = game.rules->turns;
  for (Player player : bothPlayers)
    rules.roleOf(player) = roleOf(game.rules->roleOf(player), player, gates);
  question.rules = std::make_shared<const Rules>(std::move(rules));
  question.state.outcome = game.rules->outcome;
  question.depth = game.depth();
  if (game.firstMoves)
    question.firstMoves = movesTaking(*game.firstMoves);
  return question;
}

Expected<Game> gameOf(const Question &question) {
  if (question.isPositional())
    return gameOf(viewOf(question));
  if (!question.rules->hasOnlyBoard())
    return makeError("a Game cannot hold the rules of '" + question.name + "'",
                     {"its state is only a board, and its effects have no conditions"});
  GAMEC_TRY_VALUE(listed, multipliedOut(question));
  Game game;
  const BoardPosition board = listed.board();
  boardMembersOf(game) = boardMembersOf(board);
  game.schedule = listed.schedule();
  if (listed.firstMoves)
    game.firstMoves = cellsOf(*listed.firstMoves);
  game.rules = rulebook::Rulebook{{}, listed.turns(), listed.state.outcome};
  for (Player player : bothPlayers)
    game.rules->roleOf(player) = releasedRoleOf(*listed.rules, player);
  return game;
}

} // namespace gamec
