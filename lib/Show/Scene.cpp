#include "Show/Scene.h"

#include "Support/Limits.h"

namespace gamec {

size_t displayWidth(StringRef text) {
  return llvm::count_if(text, [](uint8_t byte) { return byte >> 6 != 2; });
}

Scene::Scene(const Game &game, const Marks &marks)
    : game(game), looks(game.numCells(), Look::Free) {
  for (Cell cell : marks.pruned)
    looks[cell] = Look::Pruned;
  for (Cell cell : marks.winning)
    looks[cell] = Look::Winning;
  for (Cell cell : game.cells.ids())
    if (const std::optional<Player> stone = game.cells[cell].stone)
      looks[cell] = colorOf(*stone) == Player::Black ? Look::Black : Look::White;

  if (!game.layout || !fillGrid())
    return;
  layout = &*game.layout;
  findLayerSuffixes();
  // Cells that are merely numbered along a line say less than a graph of the goal.
  if (layerSuffixes.empty() && extent[1] * extent[2] == 1) {
    layout = nullptr;
    return;
  }
  for (Player player : {Player::Black, Player::White})
    for (const GoalTerm &term : game.goalOf(player))
      if (const auto *path = std::get_if<PathGoal>(&term))
        findSides(path->network, player);
  if (game.dual)
    findSides(game.dual->network, Player::White);
}

/// Fails if two cells share a place, or if the board is nearly all gaps.
bool Scene::fillGrid() {
  for (const Place &place : game.layout->places)
    for (size_t axis = 0; axis < extent.size(); ++axis)
      extent[axis] = std::max(extent[axis], std::min(place[axis], 32 * limits::cells) + 1);
  const double volume = static_cast<double>(extent[0]) * extent[1] * extent[2];
  if (game.cells.empty() || volume > 16.0 * game.numCells() + 400)
    return false;
  grid.resize(static_cast<size_t>(volume));
  return llvm::all_of(game.cells.ids(), [&](Cell cell) {
    return !std::exchange(grid[indexIn(game.layout->places[cell])], cell);
  });
}

void Scene::findLayerSuffixes() {
  std::vector<std::optional<StringRef>> suffixes(extent[2]);
  for (Cell cell : game.cells.ids()) {
    const auto [column, row, layer] = layout->places[cell];
    StringRef rest = game.cells[cell].name;
    if (!rest.consume_front(nameOfColumn(column) + std::to_string(row + 1)) ||
        suffixes[layer].value_or(rest) != rest)
      return;
    suffixes[layer] = rest;
  }
  for (const std::optional<StringRef> &suffix : suffixes)
    layerSuffixes.push_back(suffix.value_or(""));
}

void Scene::findSides(const Network &network, Player player) {
  for (size_t axis : {0, 1}) {
    CellList first;
    CellList last;
    for (Cell cell : game.cells.ids()) {
      if (layout->places[cell][axis] == 0)
        first.push_back(cell);
      if (layout->places[cell][axis] + 1 == extent[axis])
        last.push_back(cell);
    }
    if (!joins[axis] && std::minmax(first, last) == std::minmax(network.sources, network.targets)) {
      joins[axis] = colorOf(player);
      return;
    }
  }
}

std::string Scene::layerTitle(uint32_t layer) const {
  const StringRef suffix = layerSuffixes.empty() ? "" : layerSuffixes[layer];
  return "layer " + (suffix.empty() ? std::to_string(layer + 1) : suffix.str());
}

std::vector<std::pair<Look, StringRef>> Scene::key() const {
  auto describe = [&](Player color) -> StringRef {
    const bool isBlack = color == Player::Black;
    if (joins[0] == color && joins[1] != color)
      return isBlack ? "black (left to right)" : "white (left to right)";
    if (joins[1] == color && joins[0] != color)
      return isBlack ? "black (top to bottom)" : "white (top to bottom)";
    return nameOf(color);
  };
  std::vector<std::pair<Look, StringRef>> entries{{Look::Black, describe(Player::Black)},
                                                  {Look::White, describe(Player::White)}};
  if (llvm::is_contained(looks, Look::Pruned))
    entries.emplace_back(Look::Pruned, "pruned");
  if (llvm::is_contained(looks, Look::Winning))
    entries.emplace_back(Look::Winning, "winning move");
  return entries;
}

} // namespace gamec
