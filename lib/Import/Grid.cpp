#include "Import/Grid.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

namespace gamec {

std::optional<std::array<uint32_t, 2>> takeGridName(StringRef &text) {
  const StringRef rest = text.drop_while(llvm::isAlpha).drop_while(llvm::isDigit);
  const auto place = parseGridName(text.drop_back(rest.size()));
  if (!place)
    return std::nullopt;
  text = rest;
  return {{place->first, place->second}};
}

std::string gridName(uint32_t column, uint32_t row) {
  return nameOfColumn(column) + std::to_string(row + 1);
}

std::optional<Layout> layoutFromNames(const PositionalGame &game) {
  Layout layout;
  llvm::StringMap<uint32_t> layers;
  for (const CellInfo &cell : game.cells) {
    StringRef rest = cell.name;
    const auto place = takeGridName(rest);
    if (!place)
      return std::nullopt;
    const uint32_t layer = layers.try_emplace(rest, layers.size()).first->second;
    layout.places.add({(*place)[0], (*place)[1], layer});
  }
  return fillsBox(layout) ? std::optional(layout) : std::nullopt;
}

} // namespace gamec
