#include "Elaborate/Actions.h"

#include "Elaborate/Cases.h"
#include "Elaborate/CellTests.h"
#include "Elaborate/Comprehensions.h"
#include "Game/Goals/Verifier.h"
#include "Game/Rulebook/Conditions.h"

#include <map>

namespace gamec::elab {
namespace {

rulebook::Content contentAfter(ast::Effect::Verb verb) {
  switch (verb) {
  case ast::Effect::Verb::Take:
    return rulebook::Content::Own;
  case ast::Effect::Verb::Clear:
    return rulebook::Content::Free;
  case ast::Effect::Verb::Give:
    return rulebook::Content::Other;
  }
  llvm_unreachable("unknown effect");
}

std::vector<rulebook::Change> evaluateEffect(Evaluator &eval, const ast::Statement &move) {
  std::map<Cell, const ast::Effect *> causes;
  for (const ast::Effect &effect : move.effects)
    for (Cell cell : eval.region(effect.cells))
      if (const ast::Effect *first = causes.emplace(cell, &effect).first->second;
          first->verb != effect.verb)
        fail(effect.cells.text,
             "this move changes cell '" + eval.board.cells[cell].name + "' in two ways",
             {{first->cells.text, "the other is here"},
              {{}, "the effects of a move happen at once"}});
  std::vector<rulebook::Change> changes;
  changes.reserve(causes.size());
  for (const auto &[cell, effect] : causes)
    changes.push_back({cell, contentAfter(effect->verb)});
  return changes;
}

/// `board` gives the names of the cells.
rulebook::Action evaluateAction(Evaluator &eval, const ast::Statement &move, const Game &board) {
  std::vector<rulebook::Change> effect = evaluateEffect(eval, move);
  std::string name = move.naming ? eval.text(*move.naming) : rulebook::nameOfEffect(board, effect);
  if (move.naming && !isOneWord(name))
    fail(move.naming->text, "a move's name cannot be empty or have a space in it");
  return {std::move(name), {}, std::move(effect)};
}

} // namespace

void forEachAction(Evaluator &eval, const ast::Statement &move, ArrayRef<Player> movers,
                   function_ref<void(Player, rulebook::Action)> add) {
  eval.board.freeze(move.name);
  eval.budget.spend(eval.board.size(), move.name);
  Game board;
  board.cells = eval.board.cells;
  forEachBinding(eval, move.operands[0], [&] {
    const Value guard = move.guard ? evaluateGuard(eval, *move.guard) : Value(true);
    // The effect of a move that can never be made may be off the board.
    std::optional<rulebook::Action> action;
    for (Player mover : movers) {
      Cases cases = guard.as<bool>() ? Cases(*guard.as<bool>() ? 1 : 0)
                                     : listCases(eval, **guard.as<Shared<GoalValue>>(), mover,
                                                 Symbolic::Forbidden, move.guard->text);
      for (rulebook::Case &one : cases) {
        if (!action)
          action = evaluateAction(eval, move, board);
        eval.budget.spend(2 * Budget::perElement + action->name.size() / 4 + action->effect.size(),
                          move.name);
        add(mover, {action->name, std::move(one.condition), action->effect});
      }
    }
  });
}

} // namespace gamec::elab
