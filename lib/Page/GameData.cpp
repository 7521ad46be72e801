#include "Certificate/Goals.h"
#include "Game/Positional/View.h"
#include "Page/Data.h"

namespace gamec::page {
namespace {

class GameWriter {
public:
  GameWriter(Json &json, const Question &question)
      : json(json), question(question), rules(*question.rules) {}

  /// Returns whether all shapes could be listed.
  bool write() {
    json.attributeArray("names", [&] {
      for (Cell cell : rules.cells())
        json.value(jsonText(rules.nameOf(cell)));
    });
    const ArrayRef<Value> values = question.state.values;
    writeCells(json, "stones", values.take_front(rules.numCells));
    writeCells(json, "variables", values.drop_front(rules.numCells));
    json.attribute("colorsSwapped", question.colorsSwapped);
    json.attribute("depth", static_cast<int64_t>(usefulDepth(question)));
    json.attribute("turn", indexOf(question.state.turn));
    json.attribute("opening", static_cast<int64_t>(rules.turns.opening.size()));
    json.attributeArray("turns", [&] {
      for (Player player : rules.turns.unroll(rules.numTurns()))
        json.value(numberOf(player));
    });
    if (question.firstMoves)
      writeCells(json, "firstMoves", *question.firstMoves);
    if (question.isPositional())
      writeGoals();
    else
      writeRulebook();
    return isWhole;
  }

private:
  void writeLists(StringRef key, const Lists<Cell> &lists) {
    json.attributeArray(key, [&] {
      for (ArrayRef<Cell> list : lists)
        writeCells(json, list);
    });
  }

  void writeEdges(const Relation &edges) {
    json.attributeArray("edges", [&] {
      for (Cell cell : edges.cells())
        writeCells(json, edges[cell]);
    });
  }

  StringRef writeNetwork(StringRef kind, const Network &network) {
    writeEdges(network.edges);
    writeCells(json, "sources", network.sources);
    writeCells(json, "targets", network.targets);
    return kind;
  }

  void writeParts(ArrayRef<Goal> parts) {
    json.attributeArray("parts", [&] {
      for (const Goal &part : parts)
        writeGoal(part);
    });
  }

  /// Returns its kind.
  StringRef writeTerm(const GoalTerm &term) {
    return match(
        term,
        [&](const SetsGoal &list) -> StringRef {
          writeLists("sets", list.sets);
          return "sets";
        },
        [&](const PathGoal &path) { return writeNetwork("path", path.network); },
        [&](const CutGoal &cut) { return writeNetwork("cut", cut.network); },
        [](const ShapeGoal &) -> StringRef { llvm_unreachable("shapes are listed first"); },
        [&](const GroupGoal &group) -> StringRef {
          writeEdges(group.edges);
          writeLists("regions", group.regions);
          json.attribute("count", group.count);
          return "group";
        },
        [&](const AtLeastGoal &counted) -> StringRef {
          writeParts(counted.parts);
          json.attribute("count", counted.count);
          return "atLeast";
        },
        [&](const BlockingGoal &blocking) -> StringRef {
          writeParts(blocking.blocked);
          return "blocking";
        });
  }

  void writeGoal(const Goal &goal) {
    json.array([&] {
      for (const GoalTerm &term : goal)
        json.object([&] { json.attribute("kind", writeTerm(term)); });
    });
  }

  void writeListed(const Goal &goal) {
    const std::optional<Goal> listed =
        checking::withoutShapes(goal, CellSet::all(question.numCells()));
    isWhole &= listed.has_value();
    writeGoal(listed.value_or(Goal()));
  }

  void writeGoals() {
    if (rules.positional->whiteNeedsFullBoard)
      json.attribute("whiteNeedsFullBoard", true);
    json.attributeArray("goals", [&] {
      for (Player player : bothPlayers)
        writeListed(goalOf(question, player));
    });
  }

  /// A test is a variable, and then each value that it may have.
  void writeTests(ArrayRef<Test> tests) {
    json.attributeArray("tests", [&] {
      for (const Test &test : tests)
        json.array([&] {
          json.value(indexOf(test.variable));
          for (Value value : test.allowed)
            json.value(indexOf(value));
        });
    });
  }

  int64_t numberOfGate(Gate gate) const { return llvm::lower_bound(gates, gate) - gates.begin(); }

  void writeGate(Gate gate) {
    rules.circuit.visit(
        gate, [&](const Test &test) { writeTests(test); },
        [&](const Count &count) {
          json.attribute("needed", count.needed);
          writeCells(json, "inputs", llvm::map_range(count.inputs, [&](Gate input) {
                       return numberOfGate(input);
                     }));
        },
        [&](const GoalTest &asked) {
          json.attribute("owner", numberOf(asked.owner));
          json.attributeBegin("goal");
          writeListed(*asked.goal);
          json.attributeEnd();
        });
  }

  void writeCondition(const Condition &condition) {
    writeTests(condition.tests);
    if (condition.hasGuard())
      json.attribute("guard", numberOfGate(condition.guard));
  }

  /// An assignment is a variable, or -1 for the turn, its value, and its gate if it has one.
  void writeAction(const Action &action) {
    json.attribute("name", jsonText(action.name));
    writeCondition(action.condition);
    json.attributeArray("effect", [&] {
      for (const auto &[variable, value, when] : action.effect) {
        llvm::json::Array parts{static_cast<int32_t>(variable), indexOf(value)};
        if (when != trueGate)
          parts.push_back(numberOfGate(when));
        json.value(std::move(parts));
      }
    });
  }

  void writeRole(const Role &role, Player player) {
    static constexpr StringRef fates[] = {"wins", "loses", "draws", "passes", "resigns"};
    json.attribute("whenStuck", fates[indexOf(role.noMove)]);
    json.attributeArray("actions", [&] {
      for (const Action &action : role.actions)
        json.object([&] { writeAction(action); });
    });
    json.attributeArray("endings", [&] {
      for (const Ending &ending : role.endings)
        for (const Condition &one : ending.cases)
          json.object([&] {
            json.attribute("winner", winnerIn(outcomeOf(ending.result, player)));
            writeCondition(one);
          });
    });
  }

  void writeRulebook() {
    if (question.state.outcome)
      json.attribute("winner", winnerIn(*question.state.outcome));
    json.attributeArray("gates", [&] {
      for (Gate gate : gates)
        json.object([&] { writeGate(gate); });
    });
    json.attributeArray("roles", [&] {
      for (Player player : bothPlayers)
        json.object([&] { writeRole(rules.roleOf(player), player); });
    });
  }

  /// 0 for a draw.
  static int winnerIn(Outcome outcome) {
    return outcome == Outcome::Draw
               ? 0
               : numberOf(outcome == Outcome::BlackWins ? Player::Black : Player::White);
  }

  Json &json;
  const Question &question;
  const Rules &rules;
  /// The page numbers only the gates that some rule depends on.
  const std::vector<Gate> gates = rules.circuit.coneOf(rules.roots());
  bool isWhole = true;
};

} // namespace

Error writeGame(Json &json, const Question &question) {
  return GameWriter(json, question).write()
             ? Error::success()
             : makeError("a shape has too many placements for a page");
}

} // namespace gamec::page
