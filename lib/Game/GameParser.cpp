#include "Game/GameText.h"
#include "Game/Goals/Text.h"
#include "Game/Model/Text.h"
#include "Game/Positional/View.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"
#include "Support/Try.h"

namespace gamec {
namespace {

class GameParser {
public:
  GameParser(const Sources &sources, StringRef text) : sources(sources), in(sources, text) {}

  Expected<Question> parse() {
    in.header("game-ir", 4);
    if (in.accept("name")) {
      game.name = in.name();
      in.expect(";");
    }
    in.expect("cells");
    cells.declare(game.cells);
    while (!in.atEnd())
      statement();
    if (rules ? game.firstMoves.has_value() : question.firstMoves.has_value())
      in.fail(firstMovesKeyword, "first moves are numbers in a game with rules, and else cells");
    GAMEC_TRY(in.finish());
    if (rules)
      return withRules();
    if (depth)
      return makeError("invalid game: a game with no rules has a schedule, and no depth");
    GAMEC_TRY(verify(game));
    return questionOf(std::move(game));
  }

private:
  Expected<Question> withRules() {
    if (!game.blackGoal.empty() || !game.whiteGoal.empty() || game.dual)
      return makeError("invalid game: it has rules, and a goal or a dual beside them");
    const Schedule schedule = game.schedule;
    question.depth = depth.value_or(game.depth());
    question.setBoard(std::move(game), *rules);
    question.rules = std::make_shared<const Rules>(std::move(*rules));
    GAMEC_TRY(verify(question));
    if (!schedule.empty() && (!question.rules->hasFixedTurns() || schedule != question.schedule()))
      return makeError("invalid game: the schedule does not follow the turns");
    return std::move(question);
  }

  void statement() {
    const StringRef keyword = in.peek();
    in.oneOf({"stones", "schedule", "first-moves", "played", "colors-swapped", "goal", "dual",
              "layout", "graph", "rules", "first-move-numbers", "depth"});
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
      for (question.firstMoves.emplace(); in.before(";");)
        question.firstMoves->push_back(Move{in.number(UINT32_MAX)});
      firstMovesKeyword = keyword;
    } else if (keyword == "rules") {
      question.state = {};
      rules = parseRules(goals, cells, question.state);
    } else if (keyword == "depth") {
      depth = in.number(limits::depth);
      in.expect(";");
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
  /// It has all but what is only said of a game with rules.
  PositionalGame game;
  Question question;
  std::optional<Rules> rules;
  std::optional<size_t> depth;
  StringRef firstMovesKeyword;
};

} // namespace

Expected<Question> parseGameIR(const Sources &sources, StringRef text) {
  return GameParser(sources, text).parse();
}

} // namespace gamec
