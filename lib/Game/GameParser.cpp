#include "Game/GameText.h"
#include "Game/Goals/Text.h"
#include "Game/Rulebook/Text.h"
#include "Support/Limits.h"

namespace gamec {
namespace {

class GameParser {
public:
  GameParser(const Sources &sources, StringRef text) : sources(sources), in(sources, text) {}

  Expected<Game> parse() {
    in.header("game-ir", 3);
    if (in.accept("name")) {
      game.name = in.name();
      in.expect(";");
    }
    in.expect("cells");
    cells.declare(game.cells);
    while (!in.atEnd())
      statement();
    if (game.firstMoves && game.rules.has_value() == (firstMovesKeyword == "first-moves"))
      in.fail(firstMovesKeyword, "first moves are numbers in a game with rules, and else cells");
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
              "layout", "graph", "rules", "first-move-numbers"});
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
      firstMovesKeyword = keyword;
    } else if (keyword == "first-move-numbers") {
      for (game.firstMoves.emplace(); in.before(";");)
        game.firstMoves->push_back(Cell{in.number(UINT32_MAX)});
      firstMovesKeyword = keyword;
    } else if (keyword == "rules") {
      game.rules = rulebook::parse(goals, cells);
    } else if (keyword == "played") {
      game.movesPlayed.push_back(in.name());
      in.expect(";");
    } else if (keyword == "colors-swapped") {
      game.colorsSwapped = true;
      in.expect(";");
    } else if (keyword == "goal") {
      Goal &goal = game.goalOf(cells.player());
      goal.push_back(goals.term());
    } else if (keyword == "dual") {
      const bool isCalledTheorem = in.oneOf({"theorem", "claimed"}) == 0;
      game.dual = Dual{goals.network(), sources.describe(keyword), isCalledTheorem};
    } else if (keyword == "layout") {
      game.layout = layout();
    } else if (keyword == "graph") {
      game.graph = graph();
    }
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

  BoardGraph graph() {
    BoardGraph graph;
    graph.cells = in.oneOf({"vertices", "edges"}) == 0 ? BoardGraph::Cells::Vertices
                                                       : BoardGraph::Cells::Edges;
    while (in.before(":"))
      graph.vertices.push_back(in.name());
    for (; in.before(";"); in.expect(")")) {
      in.expect("(");
      const uint32_t from = in.number(UINT32_MAX);
      graph.edges.emplace_back(from, in.number(UINT32_MAX));
    }
    return graph;
  }

  const Sources &sources;
  IRReader in;
  CellReader cells{in};
  GoalReader goals{in, cells};
  Game game;
  StringRef firstMovesKeyword;
};

} // namespace

Expected<Game> parseGameIR(const Sources &sources, StringRef text) {
  return GameParser(sources, text).parse();
}

} // namespace gamec
