#include "Dice.h"
#include "StateGame.h"

#include <algorithm>

namespace tiny::states {
namespace {

class GameMaker {
public:
  explicit GameMaker(ruled::Dice &dice) : dice(dice) {}

  Game make() {
    game.isInLanguage = dice.oneIn(3);
    hasOnlyBoard = game.isInLanguage || dice.oneIn(3);
    game.numCells = dice.oneOf({4, 5, 6, 6, 6, 8});
    shift = game.numCells % 2 == 0 && dice.oneIn(2) ? dice.oneOf({2, game.numCells / 2}) : 0;
    game.sizes.assign(game.numCells, 3);
    for (int count = hasOnlyBoard ? 0 : dice.below(3); count > 0; --count)
      game.sizes.push_back(dice.oneOf({2, 3, 4, 5, 30}));
    game.movers = dice.oneOf<std::vector<int>>({{0, 1}, {0, 1}, {1, 0}, {0, 1, 1}, {0, 0, 1}});
    game.sizes.push_back(static_cast<int>(game.movers.size()));
    game.start.resize(game.sizes.size());
    for (int variable = shift == 0 ? 0 : game.numCells; variable < game.turn(); ++variable)
      game.start[variable] = dice.oneIn(4) ? dice.below(game.sizes[variable]) : 0;
    for (int player : {0, 1})
      addRole(player);
    return game;
  }

private:
  int anyVariable() { return dice.below(game.turn()); }

  Formula anyTest() {
    const int variable = anyVariable();
    const int size = game.sizes[variable];
    if (isColorBlind && variable < game.numCells)
      return {Formula::Test, variable, dice.oneOf({1U, 6U})};
    return {Formula::Test, variable, 1U + dice.below((1U << size) - 2)};
  }

  /// Of the cells that hold one of some values.
  Formula anyCount() {
    const unsigned allowed =
        isColorBlind ? dice.oneOf({1U, 6U}) : dice.oneOf({1U, 2U, 2U, 4U, 4U, 6U});
    Formula count{Formula::AtLeast};
    for (int cell = 0; cell < game.numCells; ++cell)
      for (int copies = dice.oneOf({0, 1, 1, 1, 1, 1, 1, 1, 1, 2}); copies > 0; --copies)
        count.parts.push_back({Formula::Test, cell, allowed});
    if (count.parts.empty())
      return anyTest();
    count.number = dice.between(1, std::min<int>(4, count.parts.size()));
    return count;
  }

  /// `owner` is the player whose path it may ask for.
  Formula anyFormula(int nesting, std::optional<int> owner = {}) {
    if (owner && !isColorBlind && dice.oneIn(8))
      return {Formula::Path, *owner};
    if (nesting == 0 || dice.oneIn(4))
      return dice.oneIn(3) ? anyCount() : anyTest();
    if (dice.oneIn(5))
      return {Formula::Not, 0, 0, {anyFormula(nesting - 1)}};
    Formula count{Formula::AtLeast};
    for (int left = dice.between(2, 4); left > 0; --left)
      count.parts.push_back(anyFormula(nesting - 1, owner));
    const auto size = static_cast<int>(count.parts.size());
    count.number = dice.oneOf({1, size, dice.between(1, size)});
    return count;
  }

  /// Most take a free cell, so that many games end.
  Action anyAction(int player, int cell) {
    Action action{{Formula::Test, cell, dice.oneIn(8) ? 6U : 1U}, {{cell, 1 + player}}};
    if (dice.oneIn(2))
      action.condition = {Formula::AtLeast, 2, 0, {action.condition, anyFormula(2)}};
    if (dice.oneIn(15))
      action.condition = anyFormula(2);
    for (int count = dice.oneOf({0, 0, 1, hasOnlyBoard ? 0 : 2}); count > 0; --count) {
      const int variable =
          maySetTurn && !hasOnlyBoard && dice.oneIn(2) ? game.turn() : anyVariable();
      if (std::none_of(action.effect.begin(), action.effect.end(),
                       [&](const Assignment &made) { return made.variable == variable; }))
        addAssignments(variable, action.effect);
    }
    return action;
  }

  void addAssignments(int variable, std::vector<Assignment> &effect) {
    const int numConditional = hasOnlyBoard ? 0 : dice.below(3);
    for (int count = 0; count < numConditional; ++count)
      effect.push_back({variable, dice.below(game.sizes[variable]), anyFormula(1)});
    if (numConditional == 0 || dice.oneIn(2))
      effect.push_back({variable, dice.below(game.sizes[variable])});
  }

  int imageOf(int variable, int steps) const {
    return variable < game.numCells ? (variable + steps) % game.numCells : variable;
  }

  Formula imageOf(Formula formula, int steps) const {
    if (formula.kind == Formula::Test)
      formula.number = imageOf(formula.number, steps);
    for (Formula &part : formula.parts)
      part = imageOf(part, steps);
    return formula;
  }

  /// Now and then one image is left out, which only nearly keeps the symmetry.
  std::vector<int> stepsOfImages() {
    std::vector<int> steps{0};
    for (int next = shift; next > 0 && next < game.numCells; next += shift)
      if (!dice.oneIn(25))
        steps.push_back(next);
    return steps;
  }

  void addRole(int player) {
    Role &role = game.roles[player];
    for (int cell = 0; cell < (shift == 0 ? game.numCells : shift); ++cell) {
      const Action action = anyAction(player, cell);
      for (int steps : stepsOfImages()) {
        Action &image = role.actions.emplace_back(Action{imageOf(action.condition, steps), {}});
        for (const auto &[variable, value, when] : action.effect)
          image.effect.push_back({imageOf(variable, steps), value,
                                  when ? std::optional(imageOf(*when, steps)) : std::nullopt});
      }
    }
    for (Fate fate : dice.oneOf<std::vector<Fate>>(
             {{}, {Wins}, {Wins}, {Loses}, {Wins, Loses}, {Draws, Wins}, {Loses, Wins}})) {
      const Formula condition{Formula::AtLeast, 2, 0, {anyCount(), anyFormula(2, player)}};
      Formula anyImage{Formula::AtLeast, 1};
      for (int steps : stepsOfImages())
        anyImage.parts.push_back(imageOf(condition, steps));
      role.endings.push_back({fate, anyImage});
    }
    role.whenStuck = dice.oneOf({Wins, Loses, Loses, Draws, Passes});
  }

  ruled::Dice &dice;
  const bool isColorBlind = dice.oneIn(6);
  const bool maySetTurn = dice.oneIn(2);
  bool hasOnlyBoard = true;
  /// If it is not 0, turning the cells by so many keeps most rules.
  int shift = 0;
  Game game;
};

/// In a spec that ends the game.
bool meetsAnEndingAtStart(const Game &game) {
  for (const Role &role : game.roles)
    for (const Ending &ending : role.endings)
      if (NaivePlayer(game).holds(ending.condition, game.start))
        return true;
  return false;
}

void addSmaller(const Formula &formula, std::vector<Formula> &smaller) {
  smaller.insert(smaller.end(), formula.parts.begin(), formula.parts.end());
  for (size_t index = 0; index < formula.parts.size(); ++index) {
    std::vector<Formula> inner;
    addSmaller(formula.parts[index], inner);
    for (Formula &part : inner)
      smaller.emplace_back(formula).parts[index] = std::move(part);
  }
}

/// Adds the games in which one of the rules that `rulesIn` finds is gone, or has a smaller
/// condition.
template <typename Find>
void shrinkRules(Game game, std::vector<Game> &smaller, Find rulesIn) {
  for (size_t index = 0; index < rulesIn(game).size(); ++index) {
    auto &rules = rulesIn(smaller.emplace_back(game));
    rules.erase(rules.begin() + index);
    std::vector<Formula> conditions;
    addSmaller(rulesIn(game)[index].condition, conditions);
    for (Formula &condition : conditions)
      rulesIn(smaller.emplace_back(game))[index].condition = std::move(condition);
  }
}

} // namespace

Game randomGame(uint32_t seed) {
  constexpr int horizon = 7;
  for (ruled::Dice dice(seed);;) {
    Game game = GameMaker(dice).make();
    NaivePlayer player(game);
    if (meetsAnEndingAtStart(game) || player.start().end)
      continue;
    const int least = std::min(player.leastDepth(0, player.start(), horizon),
                               player.leastDepth(1, player.start(), horizon));
    if (!dice.oneIn(least < 3 ? 25 : least == never ? 3 : 1))
      continue;
    game.depth = least == never
                     ? dice.between(3, horizon)
                     : dice.oneOf({least - 1, least, least, dice.between(least, horizon)});
    return game;
  }
}

std::vector<Game> smallerGames(const Game &game) {
  std::vector<Game> smaller;
  if (game.depth > 0)
    --smaller.emplace_back(game).depth;
  for (int player : {0, 1}) {
    shrinkRules(
        game, smaller, [&](Game & copy) -> auto & { return copy.roles[player].endings; });
    shrinkRules(
        game, smaller, [&](Game & copy) -> auto & { return copy.roles[player].actions; });
  }
  smaller.erase(std::remove_if(smaller.begin(), smaller.end(), meetsAnEndingAtStart),
                smaller.end());
  return smaller;
}

} // namespace tiny::states
