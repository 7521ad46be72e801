// Shapes as the lists of their placements.
#include "Certificate/Goals.h"
#include "Certificate/WorkBudget.h"

namespace gamec::checking {
namespace {

class Placer {
public:
  Placer(const ShapeGoal &shape, const CellSet &usable, WorkBudget &budget)
      : shape(shape), usable(usable), everyCell(usable.list()), budget(budget) {
    for (const Relation &relation : shape.relations)
      reversed.push_back(relation.reversed());
  }

  SetsGoal run() {
    for (const Pattern &pattern : shape.patterns) {
      images.assign(pattern.numPoints, std::nullopt);
      place(pattern);
    }
    return std::move(result);
  }

private:
  void place(const Pattern &pattern) {
    size_t point = llvm::find(images, std::nullopt) - images.begin();
    ArrayRef<Cell> candidates = everyCell;
    for (const Pattern::Link &link : pattern.links) {
      const std::optional<Cell> &from = images[link.from];
      const std::optional<Cell> &to = images[link.to];
      if (from && to && !llvm::is_contained(shape.relations[link.relation][*from], *to))
        return;
      if (from.has_value() != to.has_value()) {
        point = from ? link.to : link.from;
        candidates = from ? shape.relations[link.relation][*from] : reversed[link.relation][*to];
      }
    }
    if (point == images.size()) {
      CellList cells;
      for (const std::optional<Cell> &image : images)
        cells.push_back(image.value_or(Cell{}));
      llvm::sort(cells);
      if (budget.spendOnSet(cells.size()))
        result.sets.add(cells);
      return;
    }
    for (Cell cell : candidates) {
      if (budget.spend(images.size() + pattern.links.size()) && usable.contains(cell) &&
          !llvm::is_contained(images, cell)) {
        images[point] = cell;
        place(pattern);
        images[point].reset();
      }
    }
  }

  const ShapeGoal &shape;
  const CellSet &usable;
  CellList everyCell;
  WorkBudget &budget;
  std::vector<Relation> reversed;
  std::vector<std::optional<Cell>> images;
  SetsGoal result;
};

Goal listPlacements(const Goal &goal, const CellSet &usable, WorkBudget &budget) {
  Goal result;
  for (const GoalTerm &term : goal)
    result.push_back(match(
        term, [&](const SetsGoal &) { return term; }, [&](const PathGoal &) { return term; },
        [&](const CutGoal &) { return term; }, [&](const GroupGoal &) { return term; },
        [&](const ShapeGoal &shape) -> GoalTerm { return Placer(shape, usable, budget).run(); },
        [&](const AtLeastGoal &counted) -> GoalTerm {
          AtLeastGoal listed{counted.count, {}};
          for (const Goal &part : counted.parts)
            listed.parts.push_back(listPlacements(part, usable, budget));
          return listed;
        },
        [&](const BlockingGoal &blocking) -> GoalTerm {
          return BlockingGoal{
              listPlacements(blocking.blocked, CellSet::all(usable.boardSize()), budget)};
        }));
  return result;
}

} // namespace

std::optional<Goal> withoutShapes(const Goal &goal, const CellSet &usable) {
  WorkBudget budget;
  Goal result = listPlacements(goal, usable, budget);
  return budget.spend(0) ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace gamec::checking
