#include "Compile/Module.h"

#include "Formula/FormulaText.h"
#include "Game/GameText.h"
#include "Game/Goals/Kind.h"
#include "Play/PlayText.h"
#include "Support/IRReader.h"

namespace gamec {

StringRef nameOfIR(size_t index) {
  constexpr StringRef names[] = {"Game IR", "Play IR", "Formula IR"};
  return names[index];
}

Expected<Module> parseModule(const Sources &sources, StringRef text) {
  IRReader in(sources, text);
  const size_t kind = in.oneOf({"game-ir", "play-ir", "formula-ir"});
  if (Error error = in.finish())
    return error;
  if (kind == 0)
    return parseGameIR(sources, text);
  if (kind == 1)
    return parsePlayIR(sources, text);
  return parseFormulaIR(sources, text);
}

void printModule(const Module &module, raw_ostream &out) {
  std::visit([&](const auto &ir) { print(ir, out); }, module);
}

Error verifyModule(const Module &module) {
  return std::visit([](const auto &ir) { return verify(ir); }, module);
}

static std::string summaryOf(const rulebook::Role &role) {
  size_t numCases = 0;
  for (const rulebook::Ending &ending : role.endings)
    numCases += ending.cases.size();
  return std::to_string(role.actions.size()) + " actions and " + std::to_string(numCases) +
         " cases";
}

void printStatistics(const Module &module, raw_ostream &out) {
  auto ofGame = [&](const Game &game) {
    out << game.freeCells().size() << " free cells, " << game.depth() << " moves";
    for (Player player : {Player::Black, Player::White}) {
      for (const GoalTerm &term : game.goalOf(player))
        out << ", " << nameOf(player) << ": " << summaryOf(term);
      if (game.rules)
        out << ", " << nameOf(player) << ": " << summaryOf(game.rules->roleOf(player));
    }
  };
  auto ofPlay = [&](const Play &play) {
    out << play.prefix.size() << " variables, " << play.constraints.size() << " constraints";
  };
  auto ofFormula = [&](const Formula &formula) {
    out << formula.prefix().size() << " blocks, " << formula.numNodes() - 1
        << " variables and gates, " << formula.clauses().size() << " clauses";
  };
  std::visit(Overloaded{ofGame, ofPlay, ofFormula}, module);
}

} // namespace gamec
