#include "Certificate/Goals.h"
#include "Game/Moves.h"
#include "Game/Rulebook/Conditions.h"
#include "Page/Data.h"

namespace gamec::page {
namespace {

class GameWriter {
public:
  GameWriter(Json &json, const Game &game) : json(json), game(game) {}

  /// Returns whether all shapes could be listed.
  bool write() {
    json.attributeArray("names", [&] {
      for (const CellInfo &cell : game.cells)
        json.value(jsonText(cell.name));
    });
    json.attributeArray("stones", [&] {
      for (const CellInfo &cell : game.cells)
        json.value(cell.stone ? numberOf(*cell.stone) : 0);
    });
    json.attribute("colorsSwapped", game.colorsSwapped);
    if (game.whiteNeedsFullBoard)
      json.attribute("whiteNeedsFullBoard", true);
    const size_t depth = usefulDepth(game);
    json.attribute("depth", static_cast<int64_t>(depth));
    // A player who is stuck after the last move may still lose by it.
    json.attributeArray("turns", [&] {
      for (Player player : game.rules ? game.rules->turns.unroll(depth + 1) : game.schedule)
        json.value(numberOf(player));
    });
    if (game.firstMoves)
      writeCells(json, "firstMoves", *game.firstMoves);
    if (game.rules)
      writeRulebook(*game.rules);
    else
      json.attributeArray("goals", [&] {
        writeListed(game.blackGoal);
        writeListed(game.whiteGoal);
      });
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
    const std::optional<Goal> listed = checking::withoutShapes(goal, CellSet::all(game.numCells()));
    isWhole &= listed.has_value();
    writeGoal(listed.value_or(Goal()));
  }

  /// Each test is a cell, and a bit for each content that it may have.
  void writeCondition(const rulebook::Condition &condition, Player player) {
    json.attributeArray("condition", [&] {
      for (const auto &[cell, allowed] : condition)
        json.value({indexOf(cell), indexOf(rulebook::seenBy(player, allowed))});
    });
  }

  void writeAction(const rulebook::Action &action, Player player) {
    json.attribute("name", jsonText(action.name));
    writeCondition(action.condition, player);
    json.attributeArray("effect", [&] {
      for (const auto &[cell, content] : action.effect)
        json.value({indexOf(cell), indexOf(rulebook::seenBy(player, content))});
    });
  }

  void writeCase(const rulebook::Case &one, rulebook::Result result, Player player) {
    json.attribute("winner", winnerIn(outcomeOf(result, player)));
    writeCondition(one.condition, player);
    if (!one.goal)
      return;
    json.attributeBegin("goal");
    writeListed(*one.goal);
    json.attributeEnd();
  }

  void writeRole(const rulebook::Role &role, Player player) {
    static constexpr StringRef fates[] = {"wins", "loses", "draws", "passes", "resigns"};
    json.attribute("whenStuck", fates[indexOf(role.noMove)]);
    json.attributeArray("actions", [&] {
      for (const rulebook::Action &action : role.actions)
        json.object([&] { writeAction(action, player); });
    });
    json.attributeArray("endings", [&] {
      for (const rulebook::Ending &ending : role.endings)
        for (const rulebook::Case &one : ending.cases)
          json.object([&] { writeCase(one, ending.result, player); });
    });
  }

  void writeRulebook(const rulebook::Rulebook &rules) {
    if (rules.outcome)
      json.attribute("winner", winnerIn(*rules.outcome));
    json.attributeArray("roles", [&] {
      for (Player player : {Player::Black, Player::White})
        json.object([&] { writeRole(rules.roleOf(player), player); });
    });
  }

  /// 0 for a draw.
  static int winnerIn(rulebook::Outcome outcome) {
    return outcome == rulebook::Outcome::Draw
               ? 0
               : numberOf(outcome == rulebook::Outcome::BlackWins ? Player::Black : Player::White);
  }

  Json &json;
  const Game &game;
  bool isWhole = true;
};

} // namespace

Error writeGame(Json &json, const Game &game) {
  return GameWriter(json, game).write() ? Error::success()
                                        : makeError("a shape has too many placements for a page");
}

} // namespace gamec::page
