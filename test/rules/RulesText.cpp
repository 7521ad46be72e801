// A game as Game IR and as BDDL.
#include "NaiveReferee.h"

namespace tiny::ruled {
namespace {

std::string cellNames(const Game &game, Mask cells) {
  std::string text;
  for (int cell = 0; cell < game.numCells(); ++cell)
    if (cells >> cell & 1)
      text += " " + nameOfCell(game, cell);
  return text;
}

std::string playerNames(const std::vector<int> &players) {
  std::string text;
  for (int player : players)
    text += " " + colorOf(player);
  return text;
}

std::string literalsIR(const Game &game, const Literals &literals) {
  const std::string words[] = {"", "free", "own", "not-other", "other", "not-own", "taken"};
  std::string text;
  for (const Literal &literal : literals)
    text += " " + words[literal.contents] + " " + nameOfCell(game, game.cellOf(literal));
  return text;
}

std::string termIR(const Game &game, const Term &term) {
  std::string edges;
  for (int cell = 0; cell < game.numCells(); ++cell)
    if (term.graphs[0][cell] != 0)
      edges += " " + nameOfCell(game, cell) + ":" + cellNames(game, term.graphs[0][cell]) + ";";
  if (term.kind != Term::Group)
    return (term.kind == Term::Path ? "path { sources" : "cut { sources") +
           cellNames(game, term.sources) + "; targets" + cellNames(game, term.targets) + ";" +
           edges + " }";
  std::string text = "group " + std::to_string(term.count) + " {";
  for (Mask region : term.sets)
    text += " region" + cellNames(game, region) + ";";
  return text + " relation {" + edges + " } }";
}

std::string roleIR(const Game &game, const Role &role) {
  std::string text = "    no-move " + wordOf(role.noMove) + ";\n";
  for (const Action &action : role.actions)
    text += "    move \"" + action.name + "\"" + literalsIR(game, action.condition) + ":" +
            literalsIR(game, action.effect) + ";\n";
  for (const Ending &ending : role.endings) {
    text += "    " + wordOf(ending.result) + " {\n";
    for (const Case &one : ending.cases)
      text += "      case" + literalsIR(game, one.condition) +
              (one.goal.empty() ? ";\n" : " goal { " + termIR(game, one.goal[0]) + " }\n");
    text += "    }\n";
  }
  return text;
}

std::string indexBddl(Index index, const std::string &axis, int size) {
  if (index.isRelative)
    return "?" + axis +
           (index.value == 0 ? "" : (index.value > 0 ? "+" : "") + std::to_string(index.value));
  return index.value == size - 1             ? axis + "max"
         : index.value == 0 && size % 2 == 1 ? axis + "min"
                                             : std::to_string(index.value + 1);
}

std::string literalsBddl(const Game &game, const Literals &literals, int player) {
  std::string text;
  for (const Literal &literal : literals) {
    const bool isNegated = __builtin_popcount(literal.contents) == 2;
    const int content = isNegated ? Any ^ literal.contents : literal.contents;
    const std::string atom =
        (content == Free ? "open" : colorOf(content == Own ? player : 1 - player)) + "(" +
        indexBddl(literal.x, "x", game.columns) + "," + indexBddl(literal.y, "y", game.rows) + ")";
    text += (text.empty() ? "" : " ") + (isNegated ? "NOT(" + atom + ")" : atom);
  }
  return text;
}

} // namespace

std::string colorOf(int player) { return player == 0 ? "black" : "white"; }

std::string wordOf(int fate) {
  return std::array{"wins", "loses", "draws", "passes", "resigns"}[fate];
}

std::string gameIROf(const Game &game) {
  std::string text =
      "game-ir 3;\nname \"" + game.family + "\";\ncells" + cellNames(game, ~0U) + ";\n";
  for (int player = 0; player < 2; ++player)
    text += "stones " + colorOf(player) + cellNames(game, game.stones[player]) + ";\n";
  text += "schedule";
  for (int time = 0; time < game.depth; ++time)
    text += " " + colorOf(game.moverAt(time));
  if (game.hasLayout) {
    text += ";\nlayout square";
    for (int cell = 0; cell < game.numCells(); ++cell)
      text += " (" + std::to_string(cell % game.columns) + " " +
              std::to_string(cell / game.columns) + " 0)";
  }
  if (const NaiveReferee referee(game, 0); referee.restrictsFirstMove()) {
    text += ";\nfirst-move-numbers";
    for (const NaiveReferee::Move &move : referee.firstMoves())
      text += " " + std::to_string(move.index);
  }
  text += ";\nrules {\n  turns" + playerNames(game.opening) + ":" + playerNames(game.cycle) + ";\n";
  const Game ground = grounded(game);
  for (int player = 0; player < 2; ++player)
    text += "  " + colorOf(player) + " {\n" + roleIR(game, ground.roles[player]) + "  }\n";
  return text + "}\n";
}

std::array<std::string, 2> bddlOf(const Game &game) {
  Literals stones;
  for (int cell = 0; cell < game.numCells(); ++cell)
    if ((game.stones[0] | game.stones[1]) >> cell & 1)
      stones.push_back({game.stones[0] >> cell & 1 ? Own : Other,
                        {false, cell % game.columns},
                        {false, cell / game.columns}});
  std::string problem = "#boardsize\n" + std::to_string(game.columns) + " " +
                        std::to_string(game.rows) + "\n#init\n" + literalsBddl(game, stones, 0) +
                        "\n#depth\n" + std::to_string(game.depth) + "\n" +
                        (game.mayPassFirst ? "#blackturn\nsecond\n" : "");
  std::string domain;
  for (int player = 0; player < 2; ++player) {
    problem += "#" + colorOf(player) + "goal\n";
    for (const Ending &ending : game.roles[player].endings)
      for (const Case &one : ending.cases)
        problem += literalsBddl(game, one.condition, player) + "\n";
    domain += "#" + colorOf(player) + "actions\n";
    for (const Action &action : game.roles[player].actions)
      domain += ":action do" + action.name + "\n:parameters (?x, ?y)\n:precondition (" +
                literalsBddl(game, action.condition, player) + ")\n:effect (" +
                literalsBddl(game, action.effect, player) + ")\n";
  }
  return {problem, domain};
}

} // namespace tiny::ruled
