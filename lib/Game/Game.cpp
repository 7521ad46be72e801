#include "Game/Game.h"

namespace gamec {

CellSet Game::stonesOf(Player player) const {
  CellSet stones(numCells());
  for (Cell cell : cells.ids())
    if (cells[cell].stone == player)
      stones.insert(cell);
  return stones;
}

CellList Game::freeCells() const {
  CellList free;
  for (Cell cell : cells.ids())
    if (!cells[cell].stone)
      free.push_back(cell);
  return free;
}

std::optional<Cell> Game::findCell(StringRef cellName) const {
  for (Cell cell : cells.ids())
    if (cells[cell].name == cellName)
      return cell;
  return std::nullopt;
}

} // namespace gamec
