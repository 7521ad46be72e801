#include "Game/CellText.h"
#include "Game/GameText.h"
#include "Support/Limits.h"

namespace gamec {
namespace {

class GameParser {
public:
  GameParser(const Sources &sources, StringRef text) : sources(sources), in(sources, text) {}

  Expected<Game> parse() {
    in.header("game-ir");
    if (in.accept("name")) {
      game.name = in.name();
      in.expect(";");
    }
    in.expect("cells");
    cells.declare(game.cells);
    while (!in.atEnd())
      statement();
    if (Error error = in.finish())
      return error;
    if (Error error = verify(game))
      return error;
    return std::move(game);
  }

private:
  void statement() {
    const StringRef keyword = in.peek();
    in.oneOf({"stones", "schedule", "first-moves", "played", "colors-swapped", "goal", "dual",
              "layout"});
    if (keyword == "stones") {
      const Player player = cells.player();
      for (Cell cell : cells.list())
        if (std::exchange(game.cells[cell].stone, player))
          in.fail(keyword, "two stones on '" + game.cells[cell].name + "'");
    } else if (keyword == "schedule") {
      while (in.before(";"))
        game.schedule.push_back(cells.player());
    } else if (keyword == "first-moves") {
      game.firstMoves = cells.list();
    } else if (keyword == "played") {
      game.movesPlayed.push_back(in.name());
      in.expect(";");
    } else if (keyword == "colors-swapped") {
      game.colorsSwapped = true;
      in.expect(";");
    } else if (keyword == "goal") {
      Goal &goal = game.goalOf(cells.player());
      goal.push_back(term());
    } else if (keyword == "dual") {
      const bool claimed = in.oneOf({"theorem", "claimed"}) == 1;
      game.dual = Dual{network(), claimed ? sources.describe(keyword) : ""};
    } else if (keyword == "layout") {
      game.layout = layout();
    }
  }

  GoalTerm term() {
    switch (in.oneOf({"sets", "path", "cut", "shape"})) {
    case 0:
      return sets();
    case 1:
      return PathGoal{network()};
    case 2:
      return CutGoal{network()};
    default:
      return shape();
    }
  }

  SetsGoal sets() {
    SetsGoal goal;
    for (in.expect("{"); in.before("}");) {
      in.expect("set");
      goal.sets.add(cells.list());
    }
    return goal;
  }

  Network network() {
    Network network;
    in.expect("{");
    in.expect("sources");
    network.sources = cells.list();
    in.expect("targets");
    network.targets = cells.list();
    network.edges = relation();
    return network;
  }

  ShapeGoal shape() {
    ShapeGoal goal;
    for (in.expect("{"); in.before("}");) {
      if (in.oneOf({"relation", "pattern"}) == 0) {
        in.expect("{");
        goal.relations.push_back(relation());
        continue;
      }
      Pattern &pattern = goal.patterns.emplace_back();
      pattern.numPoints = in.number(limits::shapePoints);
      for (in.expect(":"); in.before(";"); in.expect(")")) {
        Pattern::Link &link = pattern.links.emplace_back();
        link.relation = in.number(UINT32_MAX);
        in.expect("(");
        link.from = in.number(limits::shapePoints);
        link.to = in.number(limits::shapePoints);
      }
    }
    return goal;
  }

  /// Even an empty relation takes room for each cell, so their number is bounded too.
  Relation relation() {
    relationSize += game.numCells();
    if (relationSize > limits::edges)
      in.fail(in.peek(), "the relations pass the limit of " + Twine(limits::edges) + " entries");
    return cells.relation();
  }

  Layout layout() {
    Layout layout;
    layout.grid = in.oneOf({"hex", "square"}) == 0 ? Layout::Grid::Hex : Layout::Grid::Square;
    for (; in.before(";"); in.expect(")")) {
      in.expect("(");
      for (uint32_t &coordinate : layout.places.emplace_back())
        coordinate = in.number(limits::cells);
    }
    return layout;
  }

  const Sources &sources;
  IRReader in;
  CellReader cells{in};
  Game game;
  uint64_t relationSize = 0;
};

} // namespace

Expected<Game> parseGameIR(const Sources &sources, StringRef text) {
  return GameParser(sources, text).parse();
}

} // namespace gamec
