#include "Compile/AnyIR.h"

#include "Formula/FormulaText.h"
#include "Game/GameText.h"
#include "Game/Goals/Kind.h"
#include "Game/Model/Text.h"
#include "Game/Positional/View.h"
#include "Play/PlayText.h"
#include "Support/IRReader.h"
#include "Support/Try.h"

namespace gamec {

IRKind kindOf(const AnyIR &ir) {
  return std::holds_alternative<Formula>(ir) ? IRKind::Formula
         : std::holds_alternative<Play>(ir)  ? IRKind::Play
                                             : IRKind::Game;
}

StringRef nameOf(IRKind kind) {
  constexpr StringRef names[] = {"Game IR", "Play IR", "Formula IR"};
  return names[indexOf(kind)];
}

AnyIR irOf(const Question &question) {
  return question.isPositional() ? AnyIR(viewOf(question)) : question;
}

Question questionIn(AnyIR ir) {
  auto *game = std::get_if<PositionalGame>(&ir);
  return game ? questionOf(std::move(*game)) : std::get<Question>(std::move(ir));
}

Expected<AnyIR> parseIR(const Sources &sources, StringRef text) {
  IRReader in(sources, text);
  const size_t kind = in.oneOf({"game-ir", "play-ir", "formula-ir"});
  if (Error error = in.finish())
    return error;
  if (kind == 2)
    return parseFormulaIR(sources, text);
  if (kind == 1)
    return parsePlayIR(sources, text);
  GAMEC_TRY_VALUE(question, parseGameIR(sources, text));
  return irOf(question);
}

void printIR(const AnyIR &ir, raw_ostream &out) {
  std::visit([&](const auto &kind) { print(kind, out); }, ir);
}

Error verifyIR(const AnyIR &ir) {
  return std::visit([](const auto &kind) { return verify(kind); }, ir);
}

static std::string summaryOf(const Role &role) {
  size_t numCases = 0;
  for (const Ending &ending : role.endings)
    numCases += ending.cases.size();
  return std::to_string(role.actions.size()) + " actions and " + std::to_string(numCases) +
         " cases";
}

void printStatistics(const AnyIR &ir, raw_ostream &out) {
  auto ofGame = [&](const PositionalGame &game) {
    out << game.freeCells().size() << " free cells, " << game.depth() << " moves";
    for (Player player : bothPlayers)
      for (const GoalTerm &term : game.goalOf(player))
        out << ", " << nameOf(player) << ": " << summaryOf(term);
  };
  auto ofRules = [&](const Question &question) {
    const Rules &rules = *question.rules;
    out << question.board().freeCells().size() << " free cells, " << question.depth << " moves";
    for (Player player : bothPlayers)
      out << ", " << nameOf(player) << ": " << summaryOf(rules.roleOf(player));
    if (versionFor(rules) > 3)
      out << ", " << rules.circuit.coneOf(rules.roots()).size() << " gates";
  };
  auto ofPlay = [&](const Play &play) {
    out << play.prefix.size() << " variables, " << play.constraints.size() << " constraints";
  };
  auto ofFormula = [&](const Formula &formula) {
    out << formula.prefix().size() << " blocks, " << formula.numNodes() - 1
        << " variables and gates, " << formula.clauses().size() << " clauses";
  };
  std::visit(Overloaded{ofGame, ofRules, ofPlay, ofFormula}, ir);
}

} // namespace gamec
