#include "Game/Model/Rules.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

MoveList movesTaking(ArrayRef<Cell> cells) {
  MoveList moves(cells.size());
  llvm::transform(cells, moves.begin(), [](Cell cell) { return moveTaking(cell); });
  return moves;
}

CellList cellsOf(ArrayRef<Move> moves) {
  CellList cells(moves.size());
  llvm::transform(moves, cells.begin(), [](Move move) { return cellOf(move); });
  return cells;
}

const Action &Role::actionOf(Move move) const {
  static const Action nothing{"pass", {}, {}};
  return move < pass() ? actions[move] : nothing;
}

size_t Role::size() const {
  size_t total = 0;
  for (const Action &action : actions)
    total += 1 + action.condition.tests.size() + action.effect.size();
  for (const Ending &ending : endings)
    for (const Condition &one : ending.cases)
      total += 1 + one.tests.size();
  return total;
}

uint32_t Rules::widestDomain() const {
  uint32_t widest = valuesPerCell;
  for (const VariableInfo &variable : variables)
    widest = std::max(widest, variable.numValues);
  return widest;
}

template <typename Predicate>
static bool allAssignments(const Rules &rules, Predicate holds) {
  return llvm::all_of(rules.roles, [&](const Role &role) {
    return llvm::all_of(role.actions,
                        [&](const Action &action) { return llvm::all_of(action.effect, holds); });
  });
}

bool Rules::hasFixedTurns() const {
  return positional ||
         allAssignments(*this, [](Assignment one) { return one.variable != turnVariable; });
}

bool Rules::hasOnlyBoard() const {
  return variables.size() == numCells && allAssignments(*this, [&](Assignment one) {
           return isCell(one.variable) && one.when == trueGate;
         });
}

Values Rules::allowedBy(ArrayRef<Test> tests, Variable variable) const {
  const auto *found =
      llvm::partition_point(tests, [&](const Test &test) { return test.variable < variable; });
  return found != tests.end() && found->variable == variable ? found->allowed : domainOf(variable);
}

std::vector<Gate> Rules::roots() const {
  std::vector<Gate> gates;
  auto add = [&](Gate gate) {
    if (gate != trueGate)
      gates.push_back(gate);
  };
  for (const Role &role : roles) {
    for (const Action &action : role.actions) {
      add(action.condition.guard);
      for (Assignment assignment : action.effect)
        add(assignment.when);
    }
    for (const Ending &ending : role.endings)
      for (const Condition &one : ending.cases)
        add(one.guard);
  }
  return gates;
}

std::optional<Tests> conjoin(SmallVector<Test, 8> tests) {
  llvm::sort(tests, [](const Test &a, const Test &b) { return a.variable < b.variable; });
  Tests joined;
  joined.reserve(tests.size());
  for (const Test &test : tests) {
    if (joined.empty() || joined.back().variable != test.variable)
      joined.push_back(test);
    if ((joined.back().allowed = joined.back().allowed & test.allowed).empty())
      return std::nullopt;
  }
  return joined;
}

SmallVector<Change> changesOf(const Rules &rules, const Action &action) {
  SmallVector<Change> changes;
  for (const auto &[variable, value, when] : action.effect) {
    if (variable == turnVariable)
      break;
    if (changes.empty() || changes.back().variable != variable)
      changes.push_back({variable, rules.allowedBy(action.condition.tests, variable), {}, false});
    changes.back().given = changes.back().given | value;
    changes.back().isCertain |= when == trueGate;
  }
  return changes;
}

Action placementOn(const Rules &rules, Cell cell, Player player) {
  return {rules.nameOf(cell),
          {{Test{variableOf(cell), noStone}}},
          {Assignment{variableOf(cell), stoneOf(player)}}};
}

std::optional<Cell> placementOf(const Rules &rules, const Action &action, Player player) {
  if (action.effect.size() != 1)
    return std::nullopt;
  const Variable variable = action.effect[0].variable;
  const bool places = rules.isCell(variable) &&
                      action.effect[0] == Assignment{variable, stoneOf(player)} &&
                      action.condition == Condition{{Test{variable, noStone}}};
  return places ? std::optional(cellOf(variable)) : std::nullopt;
}

std::string nameOfEffect(const Rules &rules, ArrayRef<Assignment> effect, Player player) {
  SmallVector<StringRef> names;
  for (Value value : {noStone, stoneOf(player), stoneOf(opponentOf(player))})
    for (Assignment assignment : effect)
      if (assignment.value == value)
        names.push_back(rules.variables[assignment.variable].name);
  return names.empty() ? "pass" : llvm::join(names, "-");
}

std::optional<DeadEnd> deadEndOf(const Rules &rules, Player player) {
  switch (rules.roleOf(player).noMove) {
  case NoMove::Wins:
    return DeadEnd{winFor(player), 0};
  case NoMove::Loses:
    return DeadEnd{winFor(opponentOf(player)), 0};
  case NoMove::Resigns:
    return DeadEnd{winFor(opponentOf(player)), 1};
  case NoMove::Draws:
    return DeadEnd{Outcome::Draw, 0};
  case NoMove::Passes:
    return std::nullopt;
  }
  llvm_unreachable("every rule is covered");
}

void swapColors(Rules &rules) {
  auto swapTest = [&](Test &test) {
    if (rules.isCell(test.variable))
      test.allowed = seenBy(Player::White, test.allowed);
  };
  for (auto &gate : rules.circuit)
    std::visit(Overloaded{swapTest, [](Count &) {},
                          [](GoalTest &asked) { asked.owner = opponentOf(asked.owner); }},
               gate);
  for (Role &role : rules.roles) {
    for (Action &action : role.actions) {
      llvm::for_each(action.condition.tests, swapTest);
      for (Assignment &assignment : action.effect)
        if (rules.isCell(assignment.variable))
          assignment.value = seenBy(Player::White, assignment.value);
    }
    for (Ending &ending : role.endings)
      for (Condition &one : ending.cases)
        llvm::for_each(one.tests, swapTest);
  }
  std::swap(rules.roles[0], rules.roles[1]);
  for (Player &player : llvm::concat<Player>(rules.turns.opening, rules.turns.cycle))
    player = opponentOf(player);
  if (rules.breakersStart)
    swapColors(rules, *rules.breakersStart);
}

void swapColors(const Rules &rules, State &state) {
  for (Cell cell : rules.cells())
    state[variableOf(cell)] = seenBy(Player::White, state[variableOf(cell)]);
  if (state.outcome)
    state.outcome = withColorsSwapped(*state.outcome);
}

} // namespace gamec
