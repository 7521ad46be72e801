#include "Analysis/Grids.h"

namespace gamec {

GridPlace gridExtent(const Layout &layout) {
  GridPlace extent{};
  for (const GridPlace &place : layout.places)
    for (size_t axis = 0; axis < extent.size(); ++axis)
      extent[axis] = std::max(extent[axis], place[axis] + 1);
  return extent;
}

size_t gridIndex(const GridPlace &place, const GridPlace &extent) {
  return (size_t{place[2]} * extent[1] + place[1]) * extent[0] + place[0];
}

bool fillsBox(const Layout &layout) {
  const GridPlace extent = gridExtent(layout);
  if (layout.places.empty() ||
      static_cast<double>(extent[0]) * extent[1] * extent[2] != layout.places.size())
    return false;
  llvm::BitVector filled(layout.places.size());
  for (const GridPlace &place : layout.places)
    filled.set(gridIndex(place, extent));
  return filled.all();
}

Network hexNetwork(const Layout &layout, size_t axis) {
  const GridPlace extent = gridExtent(layout);
  std::vector<Cell> cellAt(layout.places.size());
  for (Cell cell : layout.places.ids())
    cellAt[gridIndex(layout.places[cell], extent)] = cell;

  Network network;
  std::vector<Relation::Edge> edges;
  for (Cell cell : layout.places.ids()) {
    const GridPlace &place = layout.places[cell];
    const uint32_t x = place[0];
    const uint32_t y = place[1];
    for (const GridPlace &next : {GridPlace{x + 1, y}, {x, y + 1}, {x - 1, y + 1}}) {
      if (next[0] < extent[0] && next[1] < extent[1]) {
        edges.emplace_back(cell, cellAt[gridIndex(next, extent)]);
        edges.emplace_back(cellAt[gridIndex(next, extent)], cell);
      }
    }
    if (place[axis] == 0)
      network.sources.push_back(cell);
    if (place[axis] + 1 == extent[axis])
      network.targets.push_back(cell);
  }
  network.edges = Relation(cellAt.size(), edges);
  return network;
}

std::optional<size_t> hexAxisOf(const Network &network, const Layout &layout) {
  if (!fillsBox(layout) || gridExtent(layout)[2] != 1)
    return std::nullopt;
  for (size_t axis : {1, 0}) {
    const Network hex = hexNetwork(layout, axis);
    if (hex.edges == network.edges &&
        std::minmax(hex.sources, hex.targets) == std::minmax(network.sources, network.targets))
      return axis;
  }
  return std::nullopt;
}

} // namespace gamec
