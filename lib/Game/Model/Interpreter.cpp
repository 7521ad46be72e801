#include "Game/Model/Interpreter.h"

#include "Game/Model/Valuation.h"

namespace gamec {

CellSet stonesOf(const Rules &rules, const State &state, Player player) {
  CellSet stones(rules.numCells);
  for (Cell cell : rules.cells())
    if (state[variableOf(cell)] == stoneOf(player))
      stones.insert(cell);
  return stones;
}

std::optional<Outcome> judge(const Rules &rules, const State &state, Player player) {
  Valuation valuation(rules, state);
  for (const Ending &ending : rules.roleOf(player).endings)
    for (const Condition &one : ending.cases)
      if (valuation.holds(one))
        return outcomeOf(ending.result, player);
  return std::nullopt;
}

MoveList possibleActions(const Rules &rules, const State &state) {
  const Role &role = rules.roleOf(rules.moverAt(state.turn));
  Valuation valuation(rules, state);
  llvm::StringMap<SmallVector<const Effect *, 1>> effectsByName;
  auto isNew = [&](const Action &action) {
    auto &effects = effectsByName[action.name];
    if (llvm::any_of(effects, [&](const Effect *seen) { return *seen == action.effect; }))
      return false;
    effects.push_back(&action.effect);
    return true;
  };
  MoveList moves;
  // The moves of a positional game are many, and their names all differ.
  for (Move move : role.actions.ids())
    if (valuation.holds(role.actions[move].condition) &&
        (rules.positional || isNew(role.actions[move])))
      moves.push_back(move);
  return moves;
}

void applyEffect(const Rules &rules, State &state, Move move) {
  const Role &role = rules.roleOf(rules.moverAt(state.turn));
  const State before = state;
  Valuation valuation(rules, before);
  state.turn = rules.turnAfter(state.turn);
  for (const auto &[variable, value, when] : llvm::reverse(role.actionOf(move).effect))
    if (valuation.of(when) == Truth::True)
      state[variable] = value;
}

void apply(const Rules &rules, State &state, Move move) {
  const Player mover = rules.moverAt(state.turn);
  applyEffect(rules, state, move);
  state.outcome = move == rules.roleOf(mover).resignation() ? winFor(opponentOf(mover))
                                                            : judge(rules, state, mover);
}

} // namespace gamec
