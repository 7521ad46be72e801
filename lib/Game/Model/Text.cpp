#include "Game/Model/Text.h"
#include "Support/Limits.h"

namespace gamec {
namespace {

// Each in the order of its enumeration.
constexpr StringRef noMoveWords[] = {"wins", "loses", "draws", "passes", "resigns"};
constexpr StringRef resultWords[] = {"wins", "loses", "draws"};
constexpr StringRef outcomeWords[] = {"black", "white", "draw"};

// By the bits of a cell's values, less one: in a player's own rules, and in a gate.
constexpr StringRef relativeWords[] = {"free", "own", "not-other", "other", "not-own", "taken"};
constexpr StringRef colorWords[] = {"free", "black", "not-white", "white", "not-black", "taken"};

/// The player whose rule is in hand. A gate is nobody's.
using Viewer = std::optional<Player>;

class RulesPrinter {
public:
  RulesPrinter(const Question &question, const GoalPrinter &printer)
      : question(question), rules(*question.rules), printer(printer), out(printer.out) {}

  void print() {
    printTurns();
    if (question.state.outcome)
      printer.line() << "outcome " << outcomeWords[indexOf(*question.state.outcome)] << ";\n";
    for (Variable variable : rules.variables.ids())
      if (!rules.isCell(variable))
        printer.line() << "variable " << nameOf(variable) << ' '
                       << rules.variables[variable].numValues << ": "
                       << indexOf(question.state[variable]) << ";\n";
    for (Gate gate : rules.circuit.coneOf(rules.roots()))
      if (const Count *count = rules.circuit.as<Count>(gate))
        printGate(gate, *count);
    for (Player player : bothPlayers) {
      printer.line() << gamec::nameOf(player);
      printer.block([&](const GoalPrinter &inner) { printRole(player, inner); });
    }
  }

private:
  std::string nameOf(Variable variable) const { return quoteName(rules.variables[variable].name); }

  void printTurns() {
    const bool isFixed = rules.hasFixedTurns();
    const Turns turns = isFixed ? question.turns() : rules.turns;
    printer.line() << "turns";
    for (Player player : turns.opening)
      out << ' ' << gamec::nameOf(player);
    out << ':';
    for (Player player : turns.cycle)
      out << ' ' << gamec::nameOf(player);
    out << ";\n";
    if (!isFixed)
      printer.line() << "turn " << indexOf(question.state.turn) << ";\n";
  }

  void printTest(const Test &test, Viewer viewer) {
    if (rules.isCell(test.variable)) {
      const uint64_t bits = seenBy(viewer.value_or(Player::Black), test.allowed).bits();
      out << ' ' << (viewer ? relativeWords : colorWords)[bits - 1] << ' ' << nameOf(test.variable);
      return;
    }
    out << " is " << nameOf(test.variable) << " (";
    for (Value value : test.allowed)
      out << (value == *test.allowed.begin() ? "" : " ") << indexOf(value);
    out << ')';
  }

  /// Only counts have a number; other gates are written where they are used.
  void printInput(Gate gate) {
    rules.circuit.visit(
        gate, [&](const Test &test) { printTest(test, std::nullopt); },
        [&](const Count &) { out << " gate " << numbers.lookup(indexOf(gate)); },
        [&](const GoalTest &asked) {
          out << " goal " << gamec::nameOf(asked.owner);
          printer.part(*asked.goal);
          printer.line();
        });
  }

  void printGate(Gate gate, const Count &count) {
    const uint32_t number = numbers.size() + 1;
    numbers[indexOf(gate)] = number;
    printer.line() << "gate " << number << " at-least " << count.needed << ':';
    for (Gate input : count.inputs)
      printInput(input);
    out << ";\n";
  }

  void printGuard(Gate gate) {
    if (gate == trueGate)
      return;
    out << " if";
    printInput(gate);
  }

  void printAction(const Action &action, Player player, const GoalPrinter &inner) {
    inner.line() << "move " << quoteName(action.name);
    for (const Test &test : action.condition.tests)
      printTest(test, player);
    printGuard(action.condition.guard);
    out << ':';
    for (const auto &[variable, value, when] : action.effect) {
      if (variable == turnVariable)
        out << " turn " << indexOf(value);
      else if (rules.isCell(variable))
        printTest({variable, value}, player);
      else
        out << " set " << nameOf(variable) << ' ' << indexOf(value);
      printGuard(when);
    }
    out << ";\n";
  }

  void printCase(const Condition &one, Player player, const GoalPrinter &inner) {
    inner.line() << "case";
    for (const Test &test : one.tests)
      printTest(test, player);
    if (const auto *asked = rules.circuit.as<GoalTest>(one.guard)) {
      out << " goal";
      return inner.part(*asked->goal);
    }
    printGuard(one.guard);
    out << ";\n";
  }

  void printRole(Player player, const GoalPrinter &inner) {
    const Role &role = rules.roleOf(player);
    inner.line() << "no-move " << noMoveWords[indexOf(role.noMove)] << ";\n";
    for (const Action &action : role.actions)
      printAction(action, player, inner);
    for (const Ending &ending : role.endings) {
      inner.line() << resultWords[indexOf(ending.result)];
      inner.block([&](const GoalPrinter &cases) {
        for (const Condition &one : ending.cases)
          printCase(one, player, cases);
      });
    }
  }

  const Question &question;
  const Rules &rules;
  const GoalPrinter &printer;
  raw_ostream &out;
  llvm::DenseMap<uint32_t, uint32_t> numbers;
};

class RulesParser {
public:
  RulesParser(GoalReader &goals, CellReader &cells, State &state)
      : in(goals.in), goals(goals), cells(cells), state(state) {
    rules.variables.resize(rules.numCells = cells.numCells());
    state.values.resize(rules.numCells);
  }

  Rules parse() {
    for (in.expect("{"); in.before("}");)
      statement();
    return std::move(rules);
  }

private:
  void statement() {
    if (in.accept("turns")) {
      rules.turns.opening = players(":");
      rules.turns.cycle = players(";");
    } else if (in.accept("turn")) {
      state.turn = value();
      in.expect(";");
    } else if (in.accept("outcome")) {
      state.outcome = static_cast<Outcome>(in.oneOf(outcomeWords));
      in.expect(";");
    } else if (in.accept("variable")) {
      declareVariable();
    } else if (in.accept("gate")) {
      declareGate();
    } else {
      const Player player = cells.player();
      for (in.expect("{"); in.before("}");)
        addRule(player);
    }
  }

  Schedule players(StringRef closer) {
    Schedule schedule;
    while (in.before(closer))
      schedule.push_back(cells.player());
    return schedule;
  }

  Value value(uint32_t most = UINT32_MAX) { return Value{in.number(most)}; }

  void declareVariable() {
    const StringRef where = in.peek();
    const Variable variable = rules.variables.add({in.name(), in.number(Values::capacity)});
    if (!variables.try_emplace(rules.variables[variable].name, variable).second)
      in.fail(where, "variable '" + where + "' is declared twice");
    if (variables.size() > limits::cells)
      in.fail(where, "more than the limit of " + Twine(limits::cells) + " variables");
    in.expect(":");
    state.values.add(value());
    in.expect(";");
  }

  Variable variable() {
    const StringRef where = in.peek();
    const auto found = variables.find(in.name());
    if (found == variables.end())
      in.fail(where, "unknown variable '" + where + "'");
    return found == variables.end() ? Variable{} : found->second;
  }

  void declareGate() {
    in.expect(std::to_string(numbered.size() + 1));
    in.expect("at-least");
    const uint32_t needed = in.number(UINT32_MAX);
    SmallVector<Gate> inputs;
    for (in.expect(":"); in.before(";");)
      inputs.push_back(input());
    numbered.push_back(gates.atLeast(needed, inputs));
  }

  Gate input() {
    if (in.accept("goal")) {
      const Player owner = cells.player();
      return gates.goal(owner, goals.part());
    }
    if (!in.accept("gate"))
      return gates.test(test(std::nullopt));
    const StringRef where = in.peek();
    const uint32_t number = in.number(UINT32_MAX);
    if (number > 0 && number <= numbered.size())
      return numbered[number - 1];
    in.fail(where, "expected the number of an earlier gate");
    return falseGate;
  }

  Gate guard() { return in.accept("if") ? input() : trueGate; }

  Test test(Viewer viewer) {
    if (!in.accept("is")) {
      const Values seen(in.oneOf(viewer ? ArrayRef<StringRef>(relativeWords) : colorWords) + 1);
      return {variableOf(cells.cell()), seenBy(viewer.value_or(Player::Black), seen)};
    }
    Test result{variable(), {}};
    for (in.expect("("); in.before(")");)
      result.allowed = result.allowed | value(Values::capacity - 1);
    return result;
  }

  Condition condition(Player player) {
    const StringRef start = in.peek();
    SmallVector<Test, 8> tests;
    while (!llvm::is_contained<ArrayRef<StringRef>>({"", ":", ";", "goal", "if"}, in.peek()))
      tests.push_back(test(player));
    std::optional<Tests> joined = conjoin(std::move(tests));
    if (!joined)
      in.fail(start, "these tests contradict each other");
    return {joined.value_or(Tests()), guard()};
  }

  Assignment assignment(Player player) {
    if (in.accept("turn"))
      return {turnVariable, value(), guard()};
    if (in.accept("set"))
      return {variable(), value(), guard()};
    const auto seen = static_cast<Value>(in.oneOf({"free", "own", "other"}));
    return {variableOf(cells.cell()), seenBy(player, seen), guard()};
  }

  Action action(Player player) {
    Action action{in.name(), condition(player), {}};
    for (in.expect(":"); in.before(";");)
      action.effect.push_back(assignment(player));
    llvm::stable_sort(action.effect,
                      [](Assignment a, Assignment b) { return a.variable < b.variable; });
    return action;
  }

  Ending ending(Player player) {
    Ending ending{static_cast<Result>(in.oneOf(resultWords)), {}};
    for (in.expect("{"); in.before("}");) {
      in.expect("case");
      Condition &one = ending.cases.emplace_back(condition(player));
      if (in.accept("goal"))
        one.guard = gates.all({one.guard, gates.goal(player, goals.part())});
      else
        in.expect(";");
    }
    return ending;
  }

  void addRule(Player player) {
    Role &role = rules.roleOf(player);
    if (in.accept("no-move")) {
      role.noMove = static_cast<NoMove>(in.oneOf(noMoveWords));
      in.expect(";");
    } else if (in.accept("move")) {
      role.actions.add(action(player));
    } else {
      role.endings.push_back(ending(player));
    }
  }

  IRReader &in;
  GoalReader &goals;
  CellReader &cells;
  State &state;
  Rules rules;
  CircuitBuilder gates{rules.circuit};
  llvm::StringMap<Variable> variables;
  std::vector<Gate> numbered;
};

} // namespace

unsigned versionFor(const Rules &rules) {
  auto isGoal = [&](Gate gate) { return rules.circuit.as<GoalTest>(gate) != nullptr; };
  return rules.hasOnlyBoard() && llvm::all_of(rules.roots(), isGoal) ? 3 : 4;
}

void printRules(const Question &question, const GoalPrinter &printer) {
  printer.line() << "rules";
  printer.block([&](const GoalPrinter &inner) { RulesPrinter(question, inner).print(); });
}

Rules parseRules(GoalReader &goals, CellReader &cells, State &state) {
  return RulesParser(goals, cells, state).parse();
}

} // namespace gamec
