#include "Game/Goals/Verifier.h"
#include "Game/Model/Interpreter.h"
#include "Game/Question.h"

namespace gamec {
namespace {

class RulesVerifier {
public:
  explicit RulesVerifier(const Question &question)
      : question(question), rules(*question.rules), verifier(rules.numCells) {}

  Error run() {
    verifyBoard(question.board(), verifier);
    verifier.checkDepth(question.depth);
    if (!checkVariables())
      return verifier.finish();
    for (Gate gate : rules.circuit.ids())
      facts.push_back(rules.circuit.visit(gate, [&](const auto &kind) { return factsOf(kind); }));
    for (Player player : bothPlayers)
      checkRole(rules.roleOf(player), player);
    if (question.firstMoves && verifier.problem.empty())
      checkFirstMoves();
    return verifier.finish();
  }

private:
  struct GateFacts {
    uint32_t height = 0;
    /// By Player.
    std::array<bool, 2> asksForGoal = {};
  };

  bool isValueOf(Variable variable, Value value) const {
    return indexOf(value) <
           (variable == turnVariable ? rules.numTurns() : rules.variables[variable].numValues);
  }

  bool checkVariables() {
    for (Variable variable : rules.variables.ids())
      verifier.require(rules.variables[variable].numValues <= Values::capacity &&
                           isValueOf(variable, question.state[variable]),
                       "a variable has a value that it cannot have");
    verifier.require(!rules.turns.cycle.empty(), "no turn repeats");
    verifier.require(isValueOf(turnVariable, question.state.turn), "there is no such turn");
    return verifier.problem.empty();
  }

  bool checkVariable(Variable variable) {
    return verifier.require(indexOf(variable) < rules.variables.size(),
                            "a cell is not on the board");
  }

  GateFacts factsOf(const Test &test) {
    if (checkVariable(test.variable))
      verifier.require(!test.allowed.empty() && test.allowed < rules.domainOf(test.variable),
                       "a test allows everything or nothing");
    return {};
  }

  GateFacts factsOf(const GoalTest &asked) {
    verifier.check(*asked.goal);
    return {0, {asked.owner == Player::Black, asked.owner == Player::White}};
  }

  GateFacts factsOf(const Count &count) {
    GateFacts result;
    for (Gate input : count.inputs) {
      result.height = std::max(result.height, facts[input].height + 1);
      for (Player player : bothPlayers)
        result.asksForGoal[indexOf(player)] |= facts[input].asksForGoal[indexOf(player)];
    }
    verifier.require(result.height <= limits::nesting,
                     "gates nest deeper than the limit of " + Twine(limits::nesting));
    return result;
  }

  /// `owner` is the player whose goals it may ask for.
  void checkGate(Gate gate, std::optional<Player> owner) {
    for (Player player : bothPlayers)
      verifier.require(player == owner || !facts[gate].asksForGoal[indexOf(player)],
                       "only its owner's endings can ask for a goal");
  }

  void checkOrder(bool isInOrder) {
    verifier.require(isInOrder, "a list of cells is out of order or repeats one");
  }

  void checkCondition(const Condition &condition, std::optional<Player> owner) {
    for (const Test &test : condition.tests) {
      checkOrder(&test == condition.tests.begin() || (&test - 1)->variable < test.variable);
      factsOf(test);
    }
    checkGate(condition.guard, owner);
  }

  void checkEffect(const Effect &effect) {
    const Assignment *last = nullptr;
    for (const Assignment &next : effect) {
      checkOrder(!last || last->variable < next.variable ||
                 (last->variable == next.variable && last->when != trueGate));
      if (next.variable == turnVariable || checkVariable(next.variable))
        verifier.require(isValueOf(next.variable, next.value),
                         "a variable is given a value that it cannot have");
      checkGate(next.when, std::nullopt);
      last = &next;
    }
  }

  void checkRole(const Role &role, Player player) {
    for (const Action &action : role.actions) {
      verifier.require(isOneWord(action.name), "a move's name is empty or has a space in it");
      checkCondition(action.condition, std::nullopt);
      checkEffect(action.effect);
    }
    for (const Ending &ending : role.endings)
      for (const Condition &one : ending.cases)
        checkCondition(one, player);
  }

  void checkFirstMoves() {
    MoveList possible = possibleActions(rules, question.state);
    possible.push_back(question.role().pass());
    const MoveList &allowed = *question.firstMoves;
    verifier.require(!allowed.empty(), "no first move is allowed");
    verifier.require(llvm::is_sorted(allowed) && std::includes(possible.begin(), possible.end(),
                                                               allowed.begin(), allowed.end()),
                     "a first move is not legal");
  }

  const Question &question;
  const Rules &rules;
  GoalVerifier verifier;
  IdVector<Gate, GateFacts> facts;
};

} // namespace

Error verify(const Question &question) { return RulesVerifier(question).run(); }

} // namespace gamec
