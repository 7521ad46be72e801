#include "Show/GoalGraph.h"

#include "Show/Outline.h"

namespace gamec {

GoalGraph::GoalGraph(const Question &question) : numCells(question.numCells()) {
  for (const auto &[goal, owner] : distinctGoalsOf(question))
    add(*goal, owner);
}

void GoalGraph::add(const Goal &goal, Player owner) {
  for (const GoalTerm &term : goal) {
    const Outline outline = outlineOf(term);
    const Player user = outline.isDenial ? opponentOf(owner) : owner;
    const uint32_t first = numCells + extras.size();
    if (llvm::all_of(outline.regions,
                     [&](const Outline::Region &region) {
                       return addExtra(region.label, region.cells, user);
                     }) &&
        outline.hasEnds && !ends)
      ends = {first, first + 1};
    if (outline.sets)
      for (ArrayRef<Cell> set : *outline.sets)
        if (!addExtra("", set, user))
          break;
    for (const Relation &relation : outline.relations)
      add(relation, user);
    for (const Goal &part : outline.parts)
      add(part, user);
  }
}

void GoalGraph::add(const Relation &relation, Player owner) {
  for (const auto &[from, to] : relation.edges())
    if (const bool oneWay = !relation.contains(to, from); oneWay || from < to)
      addEdge({indexOf(from), indexOf(to), owner, oneWay});
}

bool GoalGraph::addExtra(StringRef label, ArrayRef<Cell> cells, Player owner) {
  constexpr size_t mostDrawnExtras = 150;
  if (extras.size() == mostDrawnExtras) {
    isPartial = true;
    return false;
  }
  const uint32_t node = numCells + extras.size();
  extras.push_back({label.str(), owner});
  for (Cell cell : cells)
    addEdge({node, indexOf(cell), owner, false});
  return true;
}

void GoalGraph::addEdge(Edge edge) {
  isPartial |= edges.size() == mostDrawnEdges;
  if (edges.size() < mostDrawnEdges)
    edges.push_back(edge);
}

} // namespace gamec
