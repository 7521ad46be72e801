#include "Encode/Rules/Gates.h"

#include "Encode/Goals/GoalBuilder.h"
#include "Encode/Rules/Board.h"
#include "Game/Goals/Kind.h"

namespace gamec::ruleplay {

Gates::Gates(const Setting &setting, Board &board)
    : Setting(setting), board(board), circuit(rules.circuit) {
  hasGoals = llvm::any_of(circuit.ids(), [&](Gate gate) { return circuit.as<GoalTest>(gate); });
}

Expr Gates::valueOf(Gate gate, Aim aim) {
  if (gate == trueGate || gate == falseGate)
    return gate == trueGate ? logic.yes : logic.no;
  const std::pair key(gate, hasGoals ? aim : Aim::Meet);
  if (const auto found = exprs.find(key); found != exprs.end())
    return found->second;
  const Expr expr = circuit.visit(
      gate, [&](const Test &test) { return board.valueOf(test); },
      [&](const Count &count) { return ofCount(gate, count, aim); },
      [&](const GoalTest &asked) { return ofGoal(gate, asked, aim); });
  return exprs[key] = expr;
}

Expr Gates::ofCount(Gate gate, Count count, Aim aim) {
  if (count.needed > 1 && !count.needsAll())
    return valueOf(networks.get(gate, [&] { return sorted(count.inputs)[count.needed - 1]; }), aim);
  const Expr decisive = count.needsAll() ? logic.no : logic.yes;
  Cube inputs;
  for (Gate input : count.inputs)
    if (inputs.emplace_back(valueOf(input, aim)) == decisive)
      return decisive;
  return logic.define("gate" + Twine(time) + "." + Twine(indexOf(gate)),
                      count.needsAll() ? logic.all(inputs) : logic.any(inputs));
}

std::vector<Gate> Gates::sorted(ArrayRef<Gate> inputs) {
  if (inputs.size() < 2)
    return inputs;
  const std::vector<Gate> first = sorted(inputs.take_front(inputs.size() / 2));
  return merged(first, sorted(inputs.drop_front(first.size())));
}

std::vector<Gate> Gates::merged(ArrayRef<Gate> first, ArrayRef<Gate> second) {
  if (first.empty() || second.empty())
    return first.empty() ? second : first;
  if (first.size() == 1 && second.size() == 1)
    return {builder.any({first[0], second[0]}), builder.all({first[0], second[0]})};
  auto mergedFrom = [&](size_t start) {
    std::array<std::vector<Gate>, 2> halves;
    for (size_t side : {0, 1})
      for (size_t index = start; index < (side == 0 ? first : second).size(); index += 2)
        halves[side].push_back((side == 0 ? first : second)[index]);
    return merged(halves[0], halves[1]);
  };
  const std::vector<Gate> evens = mergedFrom(0);
  const std::vector<Gate> odds = mergedFrom(1);
  std::vector<Gate> outputs{evens[0]};
  for (size_t index = 0; outputs.size() < evens.size() + odds.size(); ++index)
    llvm::append_range(outputs, merged(ArrayRef<Gate>(odds).drop_front(index).take_front(),
                                       ArrayRef<Gate>(evens).drop_front(index + 1).take_front()));
  return outputs;
}

// All cells together will do for either aim, so the statement of the goal needs no condition.
Var Gates::witnessFor(Gate gate, const Goal &goal, Aim aim) {
  const auto [entry, isNew] = witnesses.try_emplace({gate, aim});
  if (!isNew)
    return entry->second;
  const bool isMet = aim == Aim::Meet;
  const Stage stage = isMet ? Stage::Witnesses : Stage::Replies;
  const Var cells = logic.declare(isMet ? "owned" : "missed", Sort::PerCell, stage);
  GoalBuilder statement(logic.play, {[&](Term cell) { return logic.play.at(cells, cell); },
                                     rules.numCells, Witness::PerCell});
  Goal listed = goal;
  if (!listShapes(listed, CellSet(rules.numCells), ExpansionLimits::utmost(rules.numCells)))
    isTooLarge = true;
  else if (isMet)
    statement.requireMet(listed);
  else
    statement.requireBlocked(listed);
  isTooLarge |= statement.isTooLarge();
  logic.adopt(stage);
  return entry->second = cells;
}

/// The witness is chosen after all moves, so the course of the game depends only on a flag.
Expr Gates::ofGoal(Gate gate, const GoalTest &asked, Aim aim) {
  if (holds(*asked.goal, CellSet(rules.numCells)))
    return logic.yes;
  if (!reach.isPossible(time, {{}, gate}))
    return logic.no;
  const Expr isMet = logic.play.value(logic.declare("met" + Twine(time), Sort::Bool, Stage::Moves));
  const Values stone = stoneOf(asked.owner);
  if (aim == Aim::Meet) {
    logic.require(logic.implies(isMet, board.allHave(witnessFor(gate, *asked.goal, aim), stone)));
    return isMet;
  }
  if (!challengedTime)
    challengedTime =
        logic.declareBits("time", question.depth, Stage::Challenges, Quantifier::Forall);
  const Expr isNow = logic.all(logic.chooses(*challengedTime, time - 1, question.depth));
  logic.require(
      logic.any({isMet, logic.negate(isNow),
                 board.allHave(witnessFor(gate, *asked.goal, aim), anyContent.without(stone))}));
  return isMet;
}

} // namespace gamec::ruleplay
