#include "Game/Game.h"

#include "llvm/ADT/StringExtras.h"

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
