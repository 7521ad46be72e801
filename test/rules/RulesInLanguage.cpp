// A game as a spec, with a statement for each of its grounded rules.
#include "NaiveReferee.h"

#include <algorithm>
#include <numeric>

namespace tiny::ruled {
namespace {

class SpecWriter {
public:
  explicit SpecWriter(const Game &game) : game(grounded(game)) {}

  std::string write(const std::vector<int> &order) {
    for (int player = 0; player < 2; ++player)
      addRole(player);
    const std::string opening = game.opening.empty() ? "" : turns(game.opening) + " then ";
    std::string places;
    for (int cell : order)
      places += (places.empty() ? "(" : ", (") + std::to_string(cell % game.columns + 1) + ", " +
                std::to_string(cell / game.columns + 1) + ")";
    return "game Random {\n  positions (x, y) for (x, y) in {" + places +
           "} named \"c\" ++ ((y - 1) * " + std::to_string(game.columns) + " + x - 1);\n" +
           relations + body + "  turns " + opening + turns(game.cycle) +
           ", black * 0, white * 0;\n  depth " + std::to_string(game.depth) + ";\n}\n";
  }

private:
  static std::string turns(const std::vector<int> &players) {
    std::string text;
    for (int player : players)
      text += (text.empty() ? "" : ", ") + colorOf(player);
    return text;
  }

  std::string cell(const Literal &literal) const {
    return "c" + std::to_string(game.cellOf(literal));
  }

  std::string tests(const Literals &condition) const {
    const std::string words[] = {"", "free", "own", "not other", "other", "not own", "taken"};
    std::string text;
    for (const Literal &literal : condition)
      text += (text.empty() ? "" : " and ") + words[literal.contents] + " " + cell(literal);
    return text.empty() ? "free {}" : text;
  }

  std::string goal(const Ending &ending) {
    std::string text;
    for (const Case &one : ending.cases)
      text += (text.empty() ? "" : " or ") + tests(one.condition) +
              (one.goal.empty() ? "" : " and (" + textOf(one.goal, relations) + ")");
    return text;
  }

  void addRole(int player) {
    const Role &role = game.roles[player];
    const std::string start = "  " + colorOf(player) + " ";
    for (const Action &action : role.actions) {
      body += start + "move m named \"" + action.name + "\" when " + tests(action.condition) + " {";
      for (const Literal &change : action.effect)
        body += (change.contents == Own    ? " take "
                 : change.contents == Free ? " clear "
                                           : " give ") +
                cell(change) + ";";
      body += " }\n";
    }
    for (const Ending &ending : role.endings)
      if (!ending.cases.empty())
        body += start + wordOf(ending.result) + " by " + goal(ending) + ";\n";
    body += start + wordOf(role.noMove) + " when stuck;\n" + start + textOf(game.stones[player]) +
            ";\n";
  }

  const Game game;
  std::string relations, body;
};

} // namespace

bool fitsLanguage(const Game &game) {
  const Game ground = grounded(game);
  for (const Role &role : ground.roles)
    if (role.actions.empty() || role.noMove == Role::Resigns ||
        std::count_if(role.endings.begin(), role.endings.end(),
                      [](const Ending &ending) { return ending.result == Ending::Wins; }) > 1)
      return false;
  // In a spec the first stones may end the game.
  return game.firstMoves == 0 && !game.mayPassFirst &&
         !NaiveReferee(game, 0).isAnEndingMetAtStart();
}

std::string specOf(const Game &game, std::vector<int> order) {
  if (order.empty()) {
    order.resize(game.numCells());
    std::iota(order.begin(), order.end(), 0);
  }
  return SpecWriter(game).write(order);
}

} // namespace tiny::ruled
