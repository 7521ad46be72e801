#include "Game/Rulebook/Text.h"

#include "Game/Rulebook/Conditions.h"

namespace gamec::rulebook {
namespace {

// Each in the order of its enumeration.
constexpr StringRef noMoveWords[] = {"wins", "loses", "draws", "passes", "resigns"};
constexpr StringRef resultWords[] = {"wins", "loses", "draws"};
constexpr StringRef outcomeWords[] = {"black", "white", "draw"};

void printTests(const Condition &condition, const GoalPrinter &printer) {
  for (Test test : condition)
    printer.out << ' ' << nameOf(test.allowed) << ' ' << printer.cells.name(test.cell);
}

void printEnding(const Ending &ending, const GoalPrinter &printer) {
  printer.line() << resultWords[static_cast<size_t>(ending.result)];
  printer.block([&](const GoalPrinter &inner) {
    for (const Case &one : ending.cases) {
      inner.line() << "case";
      printTests(one.condition, inner);
      if (one.goal) {
        inner.out << " goal";
        inner.part(*one.goal);
      } else {
        inner.out << ";\n";
      }
    }
  });
}

void printRole(const Role &role, const GoalPrinter &printer) {
  printer.line() << "no-move " << noMoveWords[static_cast<size_t>(role.noMove)] << ";\n";
  for (const Action &action : role.actions) {
    printer.line() << "move " << quoteName(action.name);
    printTests(action.condition, printer);
    printer.out << ':';
    for (Change change : action.effect)
      printer.out << ' ' << nameOf(only(change.content)) << ' ' << printer.cells.name(change.cell);
    printer.out << ";\n";
  }
  for (const Ending &ending : role.endings)
    printEnding(ending, printer);
}

class RulebookParser {
public:
  RulebookParser(GoalReader &goals, CellReader &cells) : in(goals.in), goals(goals), cells(cells) {}

  Rulebook parse() {
    Rulebook rules;
    for (in.expect("{"); in.before("}");) {
      if (in.accept("turns")) {
        rules.turns.opening = players(":");
        rules.turns.cycle = players(";");
      } else if (in.accept("outcome")) {
        rules.outcome = static_cast<Outcome>(in.oneOf(outcomeWords));
        in.expect(";");
      } else {
        Role &role = rules.roleOf(cells.player());
        for (in.expect("{"); in.before("}");)
          addRule(role);
      }
    }
    return rules;
  }

private:
  Schedule players(StringRef closer) {
    Schedule schedule;
    while (in.before(closer))
      schedule.push_back(cells.player());
    return schedule;
  }

  void addRule(Role &role) {
    if (in.accept("no-move")) {
      role.noMove = static_cast<NoMove>(in.oneOf(noMoveWords));
      in.expect(";");
    } else if (in.accept("move")) {
      role.actions.push_back(action());
    } else {
      role.endings.push_back(ending());
    }
  }

  Condition condition() {
    SmallVector<StringRef> words;
    for (uint8_t bits = 1; Contents{bits} != Contents::Any; ++bits)
      words.push_back(nameOf(Contents{bits}));
    const StringRef start = in.peek();
    std::vector<Test> tests;
    while (!in.atEnd() && in.peek() != ":" && in.peek() != ";" && in.peek() != "goal") {
      const auto allowed = static_cast<Contents>(in.oneOf(words) + 1);
      tests.push_back({cells.cell(), allowed});
    }
    std::optional<Condition> joined = conjoin(std::move(tests));
    if (!joined)
      in.fail(start, "these tests contradict each other");
    return joined.value_or(Condition());
  }

  Action action() {
    Action action;
    action.name = in.name();
    action.condition = condition();
    for (in.expect(":"); in.before(";");) {
      const auto content = static_cast<Content>(in.oneOf({"free", "own", "other"}));
      action.effect.push_back({cells.cell(), content});
    }
    llvm::sort(action.effect, [](Change a, Change b) { return a.cell < b.cell; });
    return action;
  }

  Ending ending() {
    Ending ending{static_cast<Result>(in.oneOf(resultWords)), {}};
    for (in.expect("{"); in.before("}");) {
      in.expect("case");
      Case &one = ending.cases.emplace_back(Case{condition()});
      if (in.accept("goal"))
        one.goal = goals.part();
      else
        in.expect(";");
    }
    return ending;
  }

  IRReader &in;
  GoalReader &goals;
  CellReader &cells;
};

} // namespace

void print(const Rulebook &rules, const GoalPrinter &printer) {
  printer.line() << "rules";
  printer.block([&](const GoalPrinter &inner) {
    inner.line() << "turns";
    for (Player player : rules.turns.opening)
      inner.out << ' ' << gamec::nameOf(player);
    inner.out << ':';
    for (Player player : rules.turns.cycle)
      inner.out << ' ' << gamec::nameOf(player);
    inner.out << ";\n";
    if (rules.outcome)
      inner.line() << "outcome " << outcomeWords[static_cast<size_t>(*rules.outcome)] << ";\n";
    for (Player player : {Player::Black, Player::White}) {
      inner.line() << gamec::nameOf(player);
      inner.block([&](const GoalPrinter &body) { printRole(rules.roleOf(player), body); });
    }
  });
}

Rulebook parse(GoalReader &goals, CellReader &cells) {
  return RulebookParser(goals, cells).parse();
}

} // namespace gamec::rulebook
