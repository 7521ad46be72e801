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

/// The places that the names spell, if they fill a box. What follows `a1` names a layer.
static std::optional<Layout> layoutFromNames(const Game &game) {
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

/// The only places that a Hex board with the sources as its top row and `corner` as its acute
/// corner can have: every other cell is the first unplaced neighbour of the one before or above.
static std::optional<Layout> layoutFromCorner(const Network &network, Cell corner) {
  const size_t numCells = network.edges.numCells();
  const uint32_t columns = network.sources.size();
  const CellSet top(numCells, network.sources);
  CellSet placed(numCells, corner);
  std::vector<Cell> order{corner};
  Layout layout{Layout::Grid::Hex, IdVector<Cell, GridPlace>(numCells)};
  for (uint32_t index = 1; index < numCells; ++index) {
    const bool inTop = index < columns;
    const ArrayRef<Cell> around = network.edges[order[index - (inTop ? 1 : columns)]];
    const Cell *next = llvm::find_if(
        around, [&](Cell cell) { return !placed.contains(cell) && top.contains(cell) == inTop; });
    if (next == around.end())
      return std::nullopt;
    placed.insert(*next);
    order.push_back(*next);
    layout.places[*next] = {index % columns, index / columns, 0};
  }
  return layout;
}

static bool tryAsHex(Game &game, const Network &network, std::optional<Layout> layout) {
  const std::optional<size_t> axis = layout ? hexAxisOf(network, *layout) : std::nullopt;
  if (!axis)
    return false;
  layout->grid = Layout::Grid::Hex;
  game.dual = Dual{hexNetwork(*layout, 1 - *axis), ""};
  game.layout = std::move(layout);
  return true;
}

static void recognizeHex(Game &game, const Network &network) {
  if (network.sources.empty() || game.numCells() % network.sources.size() != 0 ||
      tryAsHex(game, network, layoutFromNames(game)))
    return;
  // The acute corner has fewer neighbours than any other cell of the top row but its twin.
  const Cell corner =
      *std::min_element(network.sources.begin(), network.sources.end(), [&](Cell a, Cell b) {
        return network.edges[a].size() < network.edges[b].size();
      });
  tryAsHex(game, network, layoutFromCorner(network, corner));
}

/// Sets that all cross the board and change in a mirror are the paths of some other grid.
static bool setsSuitSquares(const SetsGoal &term, const Layout &layout) {
  const GridPlace extent = gridExtent(layout);
  auto scramble = [](uint64_t value) {
    value = (value + 1) * 0x9e3779b97f4a7c15U;
    return (value ^ value >> 29) * 0xbf58476d1ce4e5b9U >> 7;
  };
  uint64_t imbalance = 0;
  for (ArrayRef<Cell> set : term.sets) {
    auto meetsRow = [&](uint32_t row) {
      return llvm::any_of(set, [&](Cell cell) { return layout.places[cell][1] == row; });
    };
    if (!meetsRow(0) || !meetsRow(extent[1] - 1))
      return true;
    uint64_t straight = 0;
    uint64_t mirrored = 0;
    for (Cell cell : set) {
      GridPlace place = layout.places[cell];
      straight += scramble(gridIndex(place, extent));
      place[0] = extent[0] - 1 - place[0];
      mirrored += scramble(gridIndex(place, extent));
    }
    imbalance += scramble(straight) - scramble(mirrored);
  }
  return imbalance == 0;
}

/// Whether each edge is one step along one axis, perhaps around the board's edge.
static bool edgesSuitSquares(const Relation &relation, const Layout &layout) {
  const GridPlace extent = gridExtent(layout);
  return llvm::all_of(relation.edges(), [&](const Relation::Edge &edge) {
    uint32_t steps = 0;
    for (size_t axis = 0; axis < extent.size(); ++axis) {
      const auto [low, high] =
          std::minmax(layout.places[edge.first][axis], layout.places[edge.second][axis]);
      steps += std::min(high - low, extent[axis] - (high - low));
    }
    return steps <= 1;
  });
}

void recognizeBoard(Game &game) {
  if (game.blackGoal.size() == 1 && game.whiteGoal.empty())
    if (const auto *path = std::get_if<PathGoal>(&game.blackGoal.front()))
      recognizeHex(game, path->network);
  if (game.layout)
    return;

  std::optional<Layout> layout = layoutFromNames(game);
  auto suits = [&](const Relation &relation) { return edgesSuitSquares(relation, *layout); };
  const Overloaded termSuits{
      [&](const SetsGoal &term) { return setsSuitSquares(term, *layout); },
      [&](const ShapeGoal &term) { return llvm::all_of(term.relations, suits); },
      // A picture of the grid would not show which edges a graph has.
      [](const auto &) { return false; }};
  if (layout && llvm::all_of(game.blackGoal,
                             [&](const GoalTerm &term) { return std::visit(termSuits, term); }))
    game.layout = std::move(layout);
}

} // namespace gamec
