#include "Game/CellText.h"
#include "Game/GameText.h"

namespace gamec {

void print(const Game &game, raw_ostream &out) {
  const CellPrinter cells(game.cells, out);
  auto printNetwork = [&](const Network &network) {
    out << " {\n  sources";
    cells.list(network.sources);
    out << "  targets";
    cells.list(network.targets);
    cells.relation(network.edges, "  ");
    out << "}\n";
  };
  auto printSets = [&](const SetsGoal &term) {
    out << "sets {\n";
    for (ArrayRef<Cell> set : term.sets) {
      out << "  set";
      cells.list(set);
    }
    out << "}\n";
  };
  auto printShape = [&](const ShapeGoal &term) {
    out << "shape {\n";
    for (const Relation &relation : term.relations) {
      out << "  relation {\n";
      cells.relation(relation, "    ");
      out << "  }\n";
    }
    for (const Pattern &pattern : term.patterns) {
      out << "  pattern " << pattern.numPoints << ':';
      for (const Pattern::Link &link : pattern.links)
        out << ' ' << link.relation << '(' << link.from << ' ' << link.to << ')';
      out << ";\n";
    }
    out << "}\n";
  };
  auto printPath = [&](const PathGoal &term) {
    out << "path";
    printNetwork(term.network);
  };
  auto printCut = [&](const CutGoal &term) {
    out << "cut";
    printNetwork(term.network);
  };

  out << "game-ir 1;\nname " << quoteName(game.name) << ";\ncells";
  cells.list(CellSet(game.numCells()).complement().list());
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
  if (game.firstMoves) {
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
      std::visit(Overloaded{printSets, printPath, printCut, printShape}, term);
    }
  }
  if (game.dual) {
    out << "dual " << (game.dual->claimedAt.empty() ? "theorem" : "claimed");
    printNetwork(game.dual->network);
  }
  if (game.layout) {
    out << "layout " << (game.layout->grid == Layout::Grid::Hex ? "hex" : "square");
    for (const auto &[column, row, layer] : game.layout->places)
      out << " (" << column << ' ' << row << ' ' << layer << ')';
    out << ";\n";
  }
}

} // namespace gamec
