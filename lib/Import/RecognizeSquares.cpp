#include "Analysis/Scramble.h"
#include "Import/Grid.h"
#include "Import/Recognize.h"

namespace gamec {

/// Sets that all cross the board and change in a mirror are the paths of some other grid.
static bool setsSuitSquares(const SetsGoal &term, const Layout &layout) {
  const GridPlace extent = gridExtent(layout);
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
      straight += scramble(gridIndex(place, extent) + 1);
      place[0] = extent[0] - 1 - place[0];
      mirrored += scramble(gridIndex(place, extent) + 1);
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

void recognizeSquares(PositionalGame &game) {
  std::optional<Layout> layout = layoutFromNames(game);
  auto suits = [&](const GoalTerm &term) {
    if (const auto *listed = std::get_if<SetsGoal>(&term))
      return setsSuitSquares(*listed, *layout);
    // Of any other goal, a picture of the grid would not show which edges its graph has.
    const auto *shape = std::get_if<ShapeGoal>(&term);
    return shape && llvm::all_of(shape->relations, [&](const Relation &relation) {
             return edgesSuitSquares(relation, *layout);
           });
  };
  if (layout && llvm::all_of(game.blackGoal, suits))
    game.layout = std::move(layout);
}

} // namespace gamec
