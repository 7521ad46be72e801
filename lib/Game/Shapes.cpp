#include "Game/Shapes.h"

namespace gamec {
namespace {

/// Backtracking over the points, in an order that follows the links.
class Placer {
public:
  Placer(const ShapeGoal &shape, const Pattern &pattern, const CellSet &within, uint64_t &budget,
         function_ref<bool(ArrayRef<Cell>)> visit, Overlap overlap)
      : shape(shape), within(within), anywhere(within.list()), budget(budget), visit(visit),
        overlap(overlap), reversed(shape.relations.size()), placement(pattern.numPoints) {
    std::vector<bool> placed(pattern.numPoints);
    while (steps.size() < pattern.numPoints) {
      Step step = nextStep(pattern, placed);
      placed[step.point] = true;
      for (const Pattern::Link &link : pattern.links)
        if (placed[link.from] && placed[link.to] &&
            (link.from == step.point || link.to == step.point))
          step.checks.push_back(link);
      steps.push_back(std::move(step));
    }
  }

  bool place(size_t numPlaced) {
    if (numPlaced == steps.size())
      return visit(placement);
    const Step &step = steps[numPlaced];
    for (Cell cell : step.via ? (*step.via)[placement[step.anchor]] : ArrayRef<Cell>(anywhere)) {
      if (budget == 0)
        return false;
      --budget;
      placement[step.point] = cell;
      if (fits(numPlaced, cell) && !place(numPlaced + 1))
        return false;
    }
    return true;
  }

private:
  struct Step {
    uint32_t point;
    /// The candidates are `via[anchor's cell]`; with no relation, every cell.
    const Relation *via;
    uint32_t anchor;
    std::vector<Pattern::Link> checks;
  };

  Step nextStep(const Pattern &pattern, const std::vector<bool> &placed) {
    for (const Pattern::Link &link : pattern.links)
      if (placed[link.from] && !placed[link.to])
        return {link.to, &shape.relations[link.relation], link.from, {}};
    for (const Pattern::Link &link : pattern.links) {
      if (placed[link.to] && !placed[link.from]) {
        Relation &backwards = reversed[link.relation];
        if (backwards.numCells() == 0)
          backwards = shape.relations[link.relation].reversed();
        return {link.from, &backwards, link.to, {}};
      }
    }
    return {static_cast<uint32_t>(llvm::find(placed, false) - placed.begin()), nullptr, 0, {}};
  }

  bool fits(size_t numPlaced, Cell cell) const {
    if (!within.contains(cell))
      return false;
    for (size_t i = 0; overlap == Overlap::Forbidden && i < numPlaced; ++i)
      if (placement[steps[i].point] == cell)
        return false;
    return llvm::all_of(steps[numPlaced].checks, [&](const Pattern::Link &link) {
      return shape.relations[link.relation].contains(placement[link.from], placement[link.to]);
    });
  }

  const ShapeGoal &shape;
  const CellSet &within;
  const CellList anywhere;
  uint64_t &budget;
  function_ref<bool(ArrayRef<Cell>)> visit;
  Overlap overlap;
  std::vector<Relation> reversed;
  std::vector<Step> steps;
  std::vector<Cell> placement;
};

} // namespace

bool forEachPlacement(const ShapeGoal &shape, const Pattern &pattern, const CellSet &within,
                      uint64_t &budget, function_ref<bool(ArrayRef<Cell>)> visit, Overlap overlap) {
  if (overlap == Overlap::Forbidden && within.count() < pattern.numPoints)
    return true;
  return Placer(shape, pattern, within, budget, visit, overlap).place(0);
}

} // namespace gamec
