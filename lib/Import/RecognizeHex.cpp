#include "Import/Grid.h"
#include "Import/Recognize.h"

namespace gamec {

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

static bool tryAsHex(PositionalGame &game, const Network &network, std::optional<Layout> layout) {
  const std::optional<size_t> axis = layout ? hexAxisOf(network, *layout) : std::nullopt;
  if (!axis)
    return false;
  layout->grid = Layout::Grid::Hex;
  game.dual = Dual{hexNetwork(*layout, 1 - *axis), ""};
  game.layout = std::move(layout);
  return true;
}

void recognizeHex(PositionalGame &game) {
  const auto *path = soleTerm<PathGoal>(game.blackGoal);
  if (!path || !game.whiteGoal.empty())
    return;
  const Network &network = path->network;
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

} // namespace gamec
