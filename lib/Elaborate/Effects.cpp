#include "Elaborate/Effects.h"

#include "Game/Goals/Verifier.h"

#include <map>

namespace gamec::elab {

static gamec::Value contentAfter(ast::Effect::Verb verb) {
  switch (verb) {
  case ast::Effect::Verb::Take:
    return stoneOf(Player::Black);
  case ast::Effect::Verb::Clear:
    return noStone;
  case ast::Effect::Verb::Give:
    return stoneOf(Player::White);
  }
  llvm_unreachable("unknown effect");
}

static Effect evaluateEffect(Evaluator &eval, const ast::Statement &move) {
  std::map<Cell, const ast::Effect *> causes;
  for (const ast::Effect &effect : move.effects)
    for (Cell cell : eval.region(effect.cells))
      if (const ast::Effect *first = causes.emplace(cell, &effect).first->second;
          first->verb != effect.verb)
        fail(effect.cells.text,
             "this move changes cell '" + eval.board.cells[cell].name + "' in two ways",
             {{first->cells.text, "the other is here"},
              {{}, "the effects of a move happen at once"}});
  Effect assignments;
  for (const auto &[cell, effect] : causes)
    assignments.push_back({variableOf(cell), contentAfter(effect->verb)});
  return assignments;
}

Action evaluateAction(Evaluator &eval, const ast::Statement &move, const Rules &rules) {
  Effect effect = evaluateEffect(eval, move);
  std::string name =
      move.naming ? eval.text(*move.naming) : nameOfEffect(rules, effect, Player::Black);
  if (move.naming && !isOneWord(name))
    fail(move.naming->text, "a move's name cannot be empty or have a space in it");
  return {std::move(name), {}, std::move(effect)};
}

} // namespace gamec::elab
