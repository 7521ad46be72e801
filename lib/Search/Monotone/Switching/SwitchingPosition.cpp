#include "Search/Monotone/Switching/SwitchingPosition.h"

#include <numeric>

namespace gamec::searching {

std::optional<SwitchingPosition> SwitchingPosition::of(const Multigraph &graph,
                                                       const CellOwners &owners, Budget &budget) {
  llvm::IntEqClasses contracted(graph.numHubs);
  for (Cell cell : owners.ids())
    if (owners[cell] == Player::Black && !graph.ends[cell].empty())
      contracted.join(graph.ends[cell][0], graph.ends[cell][1]);
  contracted.compress();
  SwitchingPosition position(graph, contracted);
  for (Cell cell : owners.ids()) {
    if (owners[cell] || graph.ends[cell].empty())
      continue;
    if (budget.isExhausted())
      return std::nullopt;
    position.cells.push_back(cell);
    position.forests.add(contracted[graph.ends[cell][0]], contracted[graph.ends[cell][1]]);
  }
  position.blocks = position.forests.blocks();
  return position;
}

std::optional<unsigned> SwitchingPosition::terminalApart(const llvm::IntEqClasses &classes) const {
  for (unsigned terminal = 1; terminal < numTerminals; ++terminal)
    if (classes[vertexOf[terminal]] != classes[vertexOf[0]])
      return vertexOf[terminal];
  return std::nullopt;
}

llvm::IntEqClasses SwitchingPosition::treesOf(unsigned forest) const {
  llvm::IntEqClasses trees(vertexOf.getNumClasses());
  for (const TwoForests::Edge &edge :
       ArrayRef<TwoForests::Edge>(forests.edges).take_front(cells.size()))
    if (edge.forest == forest)
      trees.join(edge.from, edge.to);
  trees.compress();
  return trees;
}

std::vector<unsigned> SwitchingPosition::edgesInBlock(unsigned forest) const {
  std::vector<unsigned> found;
  for (unsigned index = 0; index < forests.edges.size(); ++index)
    if (const TwoForests::Edge &edge = forests.edges[index];
        edge.forest == forest && blocks[edge.from] == blocks[vertexOf[0]] &&
        blocks[edge.to] == blocks[vertexOf[0]])
      found.push_back(index);
  return found;
}

CellList SwitchingPosition::tree(unsigned forest) const {
  CellList found;
  for (unsigned edge : edgesInBlock(forest))
    found.push_back(cells[edge]);
  return found;
}

SwitchingPosition::Outcome SwitchingPosition::outcomeFor(Player mover) && {
  if (!isWonMovingSecond())
    return withOneMoreEdge(mover);
  for (unsigned terminal = 1; terminal < numTerminals; ++terminal)
    if (vertexOf[terminal] != vertexOf[0])
      return {
          edgesInBlock(0).size(),
          mover == Player::Black
              ? std::optional(cells[forests.obstaclesBetween(vertexOf[0], vertexOf[terminal])[0]])
              : std::nullopt};
  return {0};
}

SwitchingPosition::Outcome SwitchingPosition::withOneMoreEdge(Player mover) {
  const unsigned from = vertexOf[0];
  const unsigned to = *terminalApart();
  forests.add(from, to);
  const llvm::IntEqClasses before = std::exchange(blocks, forests.blocks());
  if (!isWonMovingSecond())
    return {};
  auto firstAcross = [&](ArrayRef<unsigned> edges, const llvm::IntEqClasses &classes) {
    return cells[*llvm::find_if(edges, [&](unsigned edge) {
      return edge < cells.size() &&
             classes[forests.edges[edge].from] != classes[forests.edges[edge].to];
    })];
  };
  // No spare edge can stand in for one between two blocks.
  if (mover == Player::White)
    return {std::nullopt, firstAcross(forests.obstaclesBetween(from, to), before)};
  const unsigned cut = *forests.edges.back().forest;
  const std::vector<unsigned> whole = edgesInBlock(1 - cut);
  return {whole.size(), firstAcross(whole, treesOf(cut))};
}

std::optional<SwitchingPosition::Separation>
SwitchingPosition::separationOf(unsigned first, unsigned second) const {
  std::vector<unsigned> numbers(blocks.getNumClasses());
  std::iota(numbers.begin(), numbers.end(), 0);
  std::swap(*llvm::find(numbers, 0), numbers[blocks[first]]);
  std::swap(*llvm::find(numbers, 1), numbers[blocks[second]]);
  // With one of these two edges each, neither forest has room for a path between their ends.
  TwoForests split(numbers.size());
  split.add(0, 1);
  split.add(0, 1);
  for (const TwoForests::Edge &edge : forests.edges)
    split.add(numbers[blocks[edge.from]], numbers[blocks[edge.to]]);
  Separation result;
  for (const auto &[cell, edge] : llvm::zip(cells, llvm::drop_begin(split.edges, 2))) {
    if (edge.forest)
      result.forests[*edge.forest].push_back(cell);
    else if (edge.from != edge.to)
      return std::nullopt;
  }
  for (unsigned hub = 0; hub < numHubs; ++hub)
    result.blockOf.push_back(numbers[blocks[vertexOf[hub]]]);
  return result;
}

std::optional<SwitchingPosition::Separation> SwitchingPosition::separation() const {
  const unsigned first = vertexOf[0];
  const std::optional<unsigned> second = terminalApart();
  if (!second)
    return std::nullopt;
  TwoForests joined = forests;
  joined.add(first, *second);
  const std::optional<unsigned> third = terminalApart(joined.blocks());
  if (!third)
    return std::nullopt;
  // If one more edge could join each two of the three, it would join all of them.
  for (const auto &[from, to] : {std::pair(first, *second), {first, *third}, {*second, *third}})
    if (std::optional<Separation> found = separationOf(from, to))
      return found;
  llvm_unreachable("White wins, and so has two forests");
}

} // namespace gamec::searching
