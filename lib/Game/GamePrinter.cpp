#include "Game/GameText.h"
#include "Game/Goals/Kind.h"
#include "Game/Model/Text.h"
#include "Game/Positional/View.h"

namespace gamec {

/// The first that can say the game, so that older releases read what they can.
static unsigned versionFor(const PositionalGame &game) {
  auto isNew = [](const GoalTerm &term) { return factsOf(term).version > 1; };
  return game.graph || hasTermWhere(game.blackGoal, isNew) || hasTermWhere(game.whiteGoal, isNew)
             ? 2
             : 1;
}

static void printCells(unsigned version, const BoardPosition &board, const GoalPrinter &printer) {
  printer.out << "game-ir " << version << ";\nname " << quoteName(board.name) << ";\ncells";
  printer.cells.list(CellSet::all(board.numCells()).list());
  for (Player player : bothPlayers)
    if (const CellList stones = board.stonesOf(player).list(); !stones.empty())
      printer.list(("stones " + nameOf(player)).str(), stones);
}

static void printSchedule(const Schedule &schedule, raw_ostream &out) {
  out << "schedule";
  for (Player player : schedule)
    out << ' ' << nameOf(player);
  out << ";\n";
}

static void printHistory(const Presentation &game, raw_ostream &out) {
  for (const std::string &cell : game.movesPlayed)
    out << "played " << quoteName(cell) << ";\n";
  if (game.colorsSwapped)
    out << "colors-swapped;\n";
}

static void printGraph(const BoardGraph &graph, raw_ostream &out) {
  out << "graph " << (graph.cells == BoardGraph::Cells::Vertices ? "vertices" : "edges");
  for (const std::string &vertex : graph.vertices)
    out << ' ' << quoteName(vertex);
  out << ':';
  for (const auto &[from, to] : graph.edges)
    out << " (" << from << ' ' << to << ')';
  out << ";\n";
}

static void printDrawing(const Presentation &game, raw_ostream &out) {
  if (game.layout) {
    out << "layout " << (game.layout->grid == Layout::Grid::Hex ? "hex" : "square");
    for (const auto &[column, row, layer] : game.layout->places)
      out << " (" << column << ' ' << row << ' ' << layer << ')';
    out << ";\n";
  }
  if (game.graph)
    printGraph(*game.graph, out);
}

void print(const PositionalGame &game, raw_ostream &out) {
  const CellPrinter cells(game.cells, out);
  const GoalPrinter printer{cells, out, ""};
  printCells(versionFor(game), game, printer);
  printSchedule(game.schedule, out);
  if (game.firstMoves)
    printer.list("first-moves", *game.firstMoves);
  printHistory(game, out);
  for (Player player : bothPlayers) {
    for (const GoalTerm &term : game.goalOf(player)) {
      out << "goal " << nameOf(player) << ' ';
      printer.term(term);
    }
  }
  if (game.dual) {
    out << "dual "
        << (game.dual->claimedAt.empty() || game.dual->isCalledTheorem ? "theorem" : "claimed");
    printer.network(game.dual->network);
  }
  printDrawing(game, out);
}

void print(const Question &question, raw_ostream &out) {
  if (question.isPositional())
    return print(viewOf(question), out);
  const BoardPosition board = question.board();
  const CellPrinter cells(board.cells, out);
  const GoalPrinter printer{cells, out, ""};
  printCells(versionFor(*question.rules), board, printer);
  if (question.rules->hasFixedTurns())
    printSchedule(question.schedule(), out);
  else
    out << "depth " << question.depth << ";\n";
  if (question.firstMoves) {
    out << "first-move-numbers";
    for (Move move : *question.firstMoves)
      out << ' ' << indexOf(move);
    out << ";\n";
  }
  printHistory(question, out);
  printRules(question, printer);
  printDrawing(question, out);
}

} // namespace gamec
