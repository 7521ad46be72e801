#include "Game/GameText.h"
#include "Game/Goals/Kind.h"
#include "Game/Rulebook/Text.h"

namespace gamec {

/// The first that can say the game, so that older releases read what they can.
static unsigned versionFor(const Game &game) {
  if (game.rules)
    return 3;
  auto isNew = [](const GoalTerm &term) { return factsOf(term).version > 1; };
  return game.graph || hasTermWhere(game.blackGoal, isNew) || hasTermWhere(game.whiteGoal, isNew)
             ? 2
             : 1;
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

void print(const Game &game, raw_ostream &out) {
  const CellPrinter cells(game.cells, out);
  const GoalPrinter goals{cells, out, ""};
  out << "game-ir " << versionFor(game) << ";\nname " << quoteName(game.name) << ";\ncells";
  cells.list(CellSet::all(game.numCells()).list());
  for (Player player : {Player::Black, Player::White}) {
    if (const CellList stones = game.stonesOf(player).list(); !stones.empty()) {
      out << "stones " << nameOf(player);
      cells.list(stones);
    }
  }
  out << "schedule";
  for (Player player : game.schedule)
    out << ' ' << nameOf(player);
  out << ";\n";
  if (game.firstMoves && game.rules) {
    out << "first-move-numbers";
    for (Cell move : *game.firstMoves)
      out << ' ' << indexOf(move);
    out << ";\n";
  } else if (game.firstMoves) {
    out << "first-moves";
    cells.list(*game.firstMoves);
  }
  for (const std::string &cell : game.movesPlayed)
    out << "played " << quoteName(cell) << ";\n";
  if (game.colorsSwapped)
    out << "colors-swapped;\n";
  for (Player player : {Player::Black, Player::White}) {
    for (const GoalTerm &term : game.goalOf(player)) {
      out << "goal " << nameOf(player) << ' ';
      goals.term(term);
    }
  }
  if (game.rules)
    rulebook::print(*game.rules, goals);
  if (game.dual) {
    out << "dual "
        << (game.dual->claimedAt.empty() || game.dual->isCalledTheorem ? "theorem" : "claimed");
    goals.network(game.dual->network);
  }
  if (game.layout) {
    out << "layout " << (game.layout->grid == Layout::Grid::Hex ? "hex" : "square");
    for (const auto &[column, row, layer] : game.layout->places)
      out << " (" << column << ' ' << row << ' ' << layer << ')';
    out << ";\n";
  }
  if (game.graph)
    printGraph(*game.graph, out);
}

} // namespace gamec
