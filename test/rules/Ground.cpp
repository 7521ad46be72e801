#include "RuledGame.h"

#include <map>
#include <utility>

namespace tiny::ruled {
namespace {

/// `literals` applied at (x, y). None if one is off the board.
std::optional<Literals> placedAt(const Game &game, Literals literals, int x, int y) {
  for (Literal &literal : literals) {
    literal.x = {false, literal.x.value + (literal.x.isRelative ? x : 0)};
    literal.y = {false, literal.y.value + (literal.y.isRelative ? y : 0)};
    if (literal.x.value < 0 || literal.x.value >= game.columns || literal.y.value < 0 ||
        literal.y.value >= game.rows)
      return std::nullopt;
  }
  return literals;
}

/// With one test a cell. None if it cannot hold.
std::optional<Literals> merged(const Game &game, const Literals &condition) {
  std::map<int, Literal> byCell;
  for (const Literal &literal : condition)
    if ((byCell.emplace(game.cellOf(literal), literal).first->second.contents &=
         literal.contents) == 0)
      return std::nullopt;
  Literals result;
  for (const auto &[cell, literal] : byCell)
    result.push_back(literal);
  return result;
}

std::vector<Action> instancesOf(const Game &game, const Action &action) {
  bool usesX = false;
  bool usesY = false;
  for (const Literals *part : {&action.condition, &action.effect}) {
    for (const Literal &literal : *part) {
      usesX |= literal.x.isRelative;
      usesY |= literal.y.isRelative;
    }
  }
  std::vector<Action> instances;
  for (int y = 0; y < (usesY ? game.rows : 1); ++y) {
    for (int x = 0; x < (usesX ? game.columns : 1); ++x) {
      std::optional<Literals> condition = placedAt(game, action.condition, x, y);
      const std::optional<Literals> effect = placedAt(game, action.effect, x, y);
      if (!condition || !effect || !(condition = merged(game, *condition)))
        continue;
      const std::string suffix = action.suffix == Action::Nothing ? ""
                                 : action.suffix == Action::Column
                                     ? std::to_string(x + 1)
                                     : nameOfCell(game, y * game.columns + x);
      instances.push_back({Action::Nothing, action.name + suffix, *condition, *effect});
    }
  }
  return instances;
}

} // namespace

std::string nameOfCell(const Game &game, int cell) {
  return static_cast<char>('a' + cell % game.columns) + std::to_string(cell / game.columns + 1);
}

Game grounded(const Game &game) {
  Game result = game;
  for (Role &role : result.roles) {
    for (const Action &action : std::exchange(role.actions, {}))
      for (Action &instance : instancesOf(game, action))
        role.actions.push_back(std::move(instance));
    for (Ending &ending : role.endings)
      for (const Case &one : std::exchange(ending.cases, {}))
        for (Action &instance : instancesOf(game, {Action::Nothing, "", one.condition, {}}))
          ending.cases.push_back({std::move(instance.condition), one.goal});
  }
  return result;
}

} // namespace tiny::ruled
