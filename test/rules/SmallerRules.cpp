#include "RuledGame.h"

namespace tiny::ruled {

/// Adds a copy of `game` without each item of the list that `listIn` finds in it.
template <typename Find>
static void dropEach(Game game, std::vector<Game> &smaller, Find listIn, size_t fewest = 0) {
  for (size_t index = 0; index < listIn(game).size() && listIn(game).size() > fewest; ++index) {
    auto &list = listIn(smaller.emplace_back(game));
    list.erase(list.begin() + index);
  }
}

static void shrinkRole(const Game &game, int player, std::vector<Game> &smaller) {
  const Role &role = game.roles[player];
  dropEach(
      game, smaller, [&](Game & copy) -> auto & { return copy.roles[player].endings; });
  dropEach(
      game, smaller, [&](Game & copy) -> auto & { return copy.roles[player].actions; });
  for (size_t index = 0; index < role.endings.size(); ++index)
    dropEach(
        game,
        smaller, [&](Game & copy) -> auto & { return copy.roles[player].endings[index].cases; });
  for (size_t index = 0; index < role.actions.size(); ++index)
    for (Literals Action::*part : {&Action::condition, &Action::effect})
      dropEach(
          game,
          smaller, [&](Game & copy) -> auto & { return copy.roles[player].actions[index].*part; });
  for (size_t index = 0; index < role.endings.size(); ++index)
    for (size_t one = 0; one < role.endings[index].cases.size(); ++one)
      dropEach(
          game, smaller,
          [&](Game & copy) -> auto & {
            return copy.roles[player].endings[index].cases[one].condition;
          },
          1);
  for (Mask stones = game.stones[player]; stones != 0; stones &= stones - 1)
    smaller.emplace_back(game).stones[player] ^= stones & -stones;
  if (game.form == Form::GameIR && role.noMove != Role::Draws)
    smaller.emplace_back(game).roles[player].noMove = Role::Draws;
}

std::vector<Game> smallerGames(const Game &game) {
  std::vector<Game> smaller;
  if (game.depth > 0)
    --smaller.emplace_back(game).depth;
  if (game.form != Form::GameIR)
    smaller.emplace_back(game).form = Form::GameIR;
  if (game.firstMoves != 0)
    smaller.emplace_back(game).firstMoves = 0;
  if (game.mayPassFirst)
    smaller.emplace_back(game).mayPassFirst = false;
  dropEach(
      game, smaller, [](Game & copy) -> auto & { return copy.opening; });
  for (int player = 0; player < 2; ++player)
    shrinkRole(game, player, smaller);
  // Last, since it gives many more things to drop.
  if (const Game ground = grounded(game); bddlOf(ground) != bddlOf(game))
    smaller.push_back(ground);
  return smaller;
}

} // namespace tiny::ruled
