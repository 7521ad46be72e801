#include "Game/Presentation.h"

#include "Game/Goals/Verifier.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

namespace gamec {

std::string nameOfColumn(uint64_t column) {
  return (column < 26 ? "" : nameOfColumn(column / 26 - 1)) + static_cast<char>('a' + column % 26);
}

std::optional<std::pair<uint32_t, uint32_t>> parseGridName(StringRef name) {
  const StringRef letters = name.take_while(llvm::isAlpha);
  uint16_t row = 0;
  if (letters.empty() || letters.size() > 3 ||
      name.drop_front(letters.size()).getAsInteger(10, row) || row == 0)
    return std::nullopt;
  uint32_t column = 0;
  for (char letter : letters)
    column = 26 * column + (llvm::toLower(letter) - 'a' + 1);
  return std::pair<uint32_t, uint32_t>(column - 1, row - 1);
}

CellSet BoardPosition::stonesOf(Player player) const {
  CellSet stones(numCells());
  for (Cell cell : cells.ids())
    if (cells[cell].stone == player)
      stones.insert(cell);
  return stones;
}

CellList BoardPosition::freeCells() const {
  CellList free;
  for (Cell cell : cells.ids())
    if (!cells[cell].stone)
      free.push_back(cell);
  return free;
}

std::optional<Cell> BoardPosition::findCell(StringRef cellName) const {
  for (Cell cell : cells.ids())
    if (cells[cell].name == cellName)
      return cell;
  return std::nullopt;
}

static void checkGraph(const BoardGraph &graph, GoalVerifier &verifier) {
  const bool isOfVertices = graph.cells == BoardGraph::Cells::Vertices;
  verifier.require((isOfVertices ? graph.vertices.size() : graph.edges.size()) == verifier.numCells,
                   "the graph is of another board");
  for (const auto &[from, to] : graph.edges)
    verifier.require(std::max(from, to) < graph.vertices.size(),
                     "an edge of the graph ends in no vertex");
}

void verifyBoard(const BoardPosition &board, GoalVerifier &verifier) {
  verifier.require(board.numCells() <= limits::cells,
                   "it has more than the limit of " + Twine(limits::cells) + " cells");
  llvm::StringSet<> seen;
  for (const CellInfo &cell : board.cells) {
    verifier.require(isOneWord(cell.name), "a cell's name is empty or has a space in it");
    verifier.require(seen.insert(cell.name).second,
                     "two cells are named '" + Twine(cell.name) + "'");
  }
  if (board.layout)
    verifier.require(board.layout->places.size() == board.numCells(),
                     "the layout is of another board");
  if (board.graph)
    checkGraph(*board.graph, verifier);
}

} // namespace gamec
