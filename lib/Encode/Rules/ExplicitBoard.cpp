// Every proof is the plain circuit of what it says. A move is a code for a group of actions of
// which at most one is possible, so a column of Connect Four has one code.
#include "Encode/Rules/Board.h"

#include "llvm/ADT/StringExtras.h"

#include <map>

namespace gamec::ruleplay {
namespace {

class ExplicitRuleBoard : public Board, Setting {
public:
  ExplicitRuleBoard(const Setting &setting, bool seesThreats)
      : Board(setting), Setting(setting), seesThreats(seesThreats) {
    for (Variable variable : rules.variables.ids()) {
      state.emplace_back(rules.variables[variable].numValues, logic.no);
      holds(variable, question.state[variable]) = logic.yes;
    }
  }

  Expr claim(Expr proof) override { return proof; }

  Expr move(Expr isIdle) override {
    const std::vector<MoveList> groups = reach.exclusiveGroups(time, reach.movesAt(time));
    const std::vector<Var> bits = declareMoveBits(time, "", groups.size());
    logic.play.choices.push_back(
        {static_cast<uint32_t>(time + 1), mover(), bits, namesOfCodes(groups, bits.size())});
    std::vector<std::pair<const Action *, Expr>> made;
    Cube isMade;
    for (size_t index = 0; index < groups.size(); ++index) {
      const Cube code = logic.chooses(bits, index, groups.size());
      for (Move move : groups[index]) {
        const Action &action = role().actionOf(move);
        Cube needs = partsOf(action.condition);
        needs.append(code);
        needs.push_back(logic.negate(isIdle));
        isMade.push_back(
            logic.define("does" + Twine(time + 1) + "." + Twine(indexOf(move)), logic.all(needs)));
        made.emplace_back(&action, isMade.back());
      }
    }
    const bool isBlack = mover() == Player::Black;
    advance(made);
    return isBlack ? logic.any(isMade) : logic.negate(logic.any(isMade));
  }

  Expr canMove() override {
    Cube possible;
    for (Move move : reach.movesAt(time))
      possible.push_back(logic.all(partsOf(role().actionOf(move).condition)));
    return logic.any(possible);
  }
  Expr isStuck() override { return logic.negate(canMove()); }

  Expr meetsSome(ArrayRef<Condition> cases) override {
    Cube met;
    for (const Condition &one : cases)
      if (!one.hasGuard() && reach.isPossible(time, one))
        met.push_back(meetsTests(one));
    return logic.any(met);
  }
  Expr meetsNone(ArrayRef<Condition> cases) override { return logic.negate(meetsSome(cases)); }
  Expr meetsTests(const Condition &one) override { return logic.all(valuesOf(one.tests)); }
  Expr failsTests(const Condition &one) override { return logic.negate(meetsTests(one)); }

  Expr allHave(Var cells, Values allowed) override {
    Cube each;
    for (Cell cell : rules.cells())
      each.push_back(
          logic.implies(logic.play.at(cells, cell), valueOf({variableOf(cell), allowed})));
    return logic.all(each);
  }

  Expr valueOf(const Test &test) override {
    const Values possible = reach.valuesAt(time, test.variable);
    if (!possible.overlaps(test.allowed) || possible.isSubsetOf(test.allowed))
      return possible.overlaps(test.allowed) ? logic.yes : logic.no;
    // The variable has just one of its values, so the fewer of them say it.
    const Values others = rules.domainOf(test.variable).without(test.allowed);
    const bool usesOthers = others.size() < test.allowed.size();
    Cube ways;
    for (Value value : usesOthers ? others : test.allowed)
      ways.push_back(holds(test.variable, value));
    return usesOthers ? logic.negate(logic.any(ways)) : logic.any(ways);
  }

  Expr winsAtOnce() override {
    if (!seesThreats || role().endings.empty() || role().endings[0].result != Result::Win)
      return logic.no;
    IdVector<Variable, std::vector<const Condition *>> casesOn(rules.variables.size());
    for (const Condition &one : role().endings[0].cases)
      if (!one.hasGuard() && reach.isPossible(time + 1, one))
        for (const Test &test : one.tests)
          casesOn[test.variable].push_back(&one);
    Cube wins;
    for (Move move : reach.movesAt(time)) {
      const Action &action = role().actionOf(move);
      if (llvm::any_of(action.effect, [](Assignment one) { return one.when != trueGate; }))
        continue;
      Cube met;
      for (Assignment assignment : action.effect)
        for (const Condition *one : casesOn[assignment.variable])
          met.push_back(holdsAfter(action.effect, one->tests));
      wins.push_back(logic.all({logic.all(partsOf(action.condition)), logic.any(met)}));
    }
    return logic.any(wins);
  }

private:
  /// The ways in which a move gives a variable one value, and in which it does not take it away.
  struct Causes {
    Cube starts;
    Cube doesNotEnd;
  };
  using CausesByFact = std::map<std::pair<Variable, Value>, Causes>;

  Player mover() const { return question.moverAt(time); }
  const Role &role() const { return rules.roleOf(mover()); }
  Expr &holds(Variable variable, Value value) { return state[variable][indexOf(value)]; }

  Cube valuesOf(ArrayRef<Test> tests) {
    Cube values;
    for (const Test &test : tests)
      values.push_back(valueOf(test));
    return values;
  }

  Cube partsOf(const Condition &condition) {
    Cube parts = valuesOf(condition.tests);
    parts.push_back(gates.valueOf(condition.guard));
    return parts;
  }

  Expr holdsAfter(ArrayRef<Assignment> effect, ArrayRef<Test> tests) {
    Cube values = valuesOf(tests);
    for (size_t index = 0; index < tests.size(); ++index)
      for (Assignment assignment : effect)
        if (assignment.variable == tests[index].variable)
          values[index] = tests[index].allowed.has(assignment.value) ? logic.yes : logic.no;
    return logic.all(values);
  }

  void addCauses(const Action &action, Expr isMade, CausesByFact &causes) {
    Cube isOpen;
    for (size_t index = 0; index < action.effect.size(); ++index) {
      const auto [variable, given, when] = action.effect[index];
      if (index == 0 || action.effect[index - 1].variable != variable)
        isOpen = {isMade};
      const Expr sets = logic.all({logic.all(isOpen), gates.valueOf(when)});
      isOpen.push_back(logic.negate(gates.valueOf(when)));
      for (Value value : rules.domainOf(variable))
        if (value == given)
          causes[{variable, value}].starts.push_back(sets);
        else if (rules.allowedBy(action.condition.tests, variable).has(value))
          causes[{variable, value}].doesNotEnd.push_back(logic.negate(sets));
    }
  }

  void advance(ArrayRef<std::pair<const Action *, Expr>> made) {
    CausesByFact causes;
    for (const auto &[action, isMade] : made)
      addCauses(*action, isMade, causes);
    constexpr StringRef words[] = {"free", "black", "white"};
    ++time;
    gates.advance();
    for (auto &[fact, cause] : causes) {
      const auto [variable, value] = fact;
      const std::string word = rules.isCell(variable) ? words[indexOf(value)].str()
                                                      : "is" + std::to_string(indexOf(value)) + "@";
      cause.doesNotEnd.push_back(holds(variable, value));
      cause.starts.push_back(logic.all(cause.doesNotEnd));
      holds(variable, value) = logic.define(
          word + Twine(time) + "." + rules.variables[variable].name, logic.any(cause.starts));
    }
  }

  std::vector<std::string> namesOfCodes(ArrayRef<MoveList> groups, size_t numBits) const {
    std::vector<std::string> names;
    for (const MoveList &group : groups) {
      SmallVector<StringRef> members;
      for (Move move : group)
        if (const StringRef name = role().actionOf(move).name; !llvm::is_contained(members, name))
          members.push_back(name);
      names.push_back(llvm::join(members, "|"));
    }
    for (size_t code = groups.size(); !groups.empty() && code < size_t{1} << numBits; ++code)
      names.push_back(names[Logic::chosenBy(code, numBits, groups.size())]);
    return names;
  }

  const bool seesThreats;
  size_t time = 0;
  /// By value.
  IdVector<Variable, SmallVector<Expr, valuesPerCell>> state;
};

} // namespace

std::unique_ptr<Board> makeExplicitBoard(const Setting &setting, bool seesThreats) {
  return std::make_unique<ExplicitRuleBoard>(setting, seesThreats);
}

} // namespace gamec::ruleplay
