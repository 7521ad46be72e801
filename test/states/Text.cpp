#include "StateGame.h"

namespace tiny::states {
namespace {

using std::to_string;

const std::string colors[] = {"black", "white"};
const std::string fates[] = {"wins", "loses", "draws", "passes"};

std::string cell(int number) { return "c" + to_string(number); }

/// The stones of the first position, as both formats list them.
std::string stonesOf(const Game &game, int player) {
  std::string text;
  for (int number = 0; number < game.numCells; ++number)
    text += game.start[number] == 1 + player ? " " + cell(number) : "";
  return text;
}

class IRWriter {
public:
  explicit IRWriter(const Game &game) : game(game) {}

  std::string write() {
    std::string text = "game-ir 4;\ncells";
    for (int number = 0; number < game.numCells; ++number)
      text += " " + cell(number);
    text += ";\nstones black" + stonesOf(game, 0) + ";\nstones white" + stonesOf(game, 1) +
            ";\ndepth " + to_string(game.depth) + ";\nrules {\n  turns:";
    for (int mover : game.movers)
      text += " " + colors[mover];
    text += ";\n";
    for (int variable = game.numCells; variable < game.turn(); ++variable)
      text += "  variable v" + to_string(variable) + " " + to_string(game.sizes[variable]) + ": " +
              to_string(game.start[variable]) + ";\n";
    std::string roles = role(0);
    roles += role(1);
    return text + gates + roles + "}\n";
  }

private:
  std::string test(int variable, unsigned allowed) const {
    const std::string words[] = {"", "free", "black", "not-white", "white", "not-black", "taken"};
    if (variable < game.numCells)
      return words[allowed & 7] + " " + cell(variable);
    std::string text = "is v" + to_string(variable) + " (";
    for (int value = 0; value < game.sizes[variable]; ++value)
      text += (allowed >> value & 1) != 0 ? " " + to_string(value) : "";
    return text + ")";
  }

  std::string path(int player) const {
    std::string text = "goal " + colors[player] + " { path { sources c0 c1; targets " +
                       cell(game.numCells - 1) + ";";
    for (int from = 0; from + 1 < game.numCells; ++from)
      text += " " + cell(from) + ": " + cell(from + 1) +
              (from + 2 < game.numCells ? " " + cell(from + 2) : "") + ";";
    return text + " } }";
  }

  std::string input(const Formula &formula, bool isTrue = true) {
    if (formula.kind == Formula::Test)
      return test(formula.number, isTrue ? formula.allowed : ~formula.allowed);
    if (formula.kind == Formula::Path)
      return path(formula.number);
    if (formula.kind == Formula::Not)
      return input(formula.parts[0], !isTrue);
    std::string inputs;
    for (const Formula &part : formula.parts)
      inputs += " " + input(part, isTrue);
    const int size = static_cast<int>(formula.parts.size());
    std::string name = "gate " + to_string(++numGates);
    gates += "  " + name + " at-least " +
             to_string(isTrue ? formula.number : size + 1 - formula.number) + ":" + inputs + ";\n";
    return name;
  }

  /// A test that it starts with is set apart, so that the analyses can use it.
  std::string condition(const Formula &formula, int player) {
    const std::string words[] = {"", "free", "own", "not-other", "other", "not-own", "taken"};
    const bool isAnd =
        formula.kind == Formula::AtLeast && formula.number == 2 && formula.parts.size() == 2;
    const Formula &first = isAnd ? formula.parts[0] : formula;
    if (first.kind != Formula::Test || first.number >= game.numCells)
      return " if " + input(formula);
    const unsigned mirrored =
        (first.allowed & 1) | (first.allowed & 2) << 1 | (first.allowed & 4) >> 1;
    return " " + words[player == 0 ? first.allowed : mirrored] + " " + cell(first.number) +
           (isAnd ? " if " + input(formula.parts[1]) : "");
  }

  std::string assignment(const Assignment &made, int player) {
    const std::string content = made.value == 0            ? " free "
                                : made.value == 1 + player ? " own "
                                                           : " other ";
    return (made.variable < game.numCells ? content + cell(made.variable)
            : made.variable == game.turn()
                ? " turn " + to_string(made.value)
                : " set v" + to_string(made.variable) + " " + to_string(made.value)) +
           (made.when ? " if " + input(*made.when) : "");
  }

  std::string role(int player) {
    const Role &role = game.roles[player];
    std::string text = "  " + colors[player] + " {\n    no-move " + fates[role.whenStuck] + ";\n";
    for (size_t index = 0; index < role.actions.size(); ++index) {
      text +=
          "    move m" + to_string(index) + condition(role.actions[index].condition, player) + ":";
      for (const Assignment &made : role.actions[index].effect)
        text += assignment(made, player);
      text += ";\n";
    }
    for (const Ending &ending : role.endings)
      text +=
          "    " + fates[ending.fate] + " { case" + condition(ending.condition, player) + "; }\n";
    return text + "  }\n";
  }

  const Game &game;
  std::string gates;
  int numGates = 0;
};

std::string inWords(const Game &game, const Formula &formula, int player) {
  if (formula.kind == Formula::Path)
    return "path from { c0, c1 } to " + cell(game.numCells - 1) + " via onwards";
  if (formula.kind == Formula::Test) {
    // Every other cell is spoken of from the player's side.
    const bool isRelative = formula.number % 2 == 0;
    const std::string black = !isRelative ? "black" : player == 0 ? "own" : "other";
    const std::string white = !isRelative ? "white" : player == 0 ? "other" : "own";
    const std::string words[] = {"", "free", black, "not " + white, white, "not " + black, "taken"};
    return words[formula.allowed] + " " + cell(formula.number);
  }
  std::string parts;
  for (const Formula &part : formula.parts)
    parts += (parts.empty() ? "" : ", ") + inWords(game, part, player);
  return formula.kind == Formula::Not
             ? "not (" + parts + ")"
             : "at least " + to_string(formula.number) + " of { " + parts + " }";
}

std::string roleInWords(const Game &game, int player) {
  const Role &role = game.roles[player];
  const std::string start = "  " + colors[player];
  std::string text = start + " " + fates[role.whenStuck] + " when stuck;\n";
  if (!stonesOf(game, player).empty())
    text += start + stonesOf(game, player) + ";\n";
  for (size_t index = 0; index < role.actions.size(); ++index) {
    text += start + " move m named \"m" + to_string(index) + "\" when " +
            inWords(game, role.actions[index].condition, player) + " {";
    for (const Assignment &made : role.actions[index].effect)
      text += (made.value == 0            ? " clear "
               : made.value == 1 + player ? " take "
                                          : " give ") +
              cell(made.variable) + ";";
    text += " }\n";
  }
  for (const Ending &ending : role.endings)
    text +=
        start + " " + fates[ending.fate] + " by " + inWords(game, ending.condition, player) + ";\n";
  return text;
}

std::string specOf(const Game &game) {
  std::string turns;
  for (int mover : game.movers)
    turns += (turns.empty() ? "" : ", ") + colors[mover];
  return "game Random {\n  positions p for p in 0.." + to_string(game.numCells - 1) +
         " named \"c\" ++ p;\n  relation onwards = { step(1), step(2) };\n" + roleInWords(game, 0) +
         roleInWords(game, 1) + "  turns " + turns + ";\n  depth " + to_string(game.depth) +
         ";\n}\n";
}

} // namespace

std::string textOf(const Game &game) {
  return game.isInLanguage ? specOf(game) : IRWriter(game).write();
}

} // namespace tiny::states
