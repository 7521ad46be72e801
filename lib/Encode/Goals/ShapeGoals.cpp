// Shapes, stated through their relations. All orientations share one witness for each point.
#include "Encode/Goals/GoalBuilder.h"
#include "Game/Shapes.h"

namespace gamec {

/// Whether the links let two points share a cell, as on a small torus. True if that is hard to
/// tell.
static bool pointsMayOverlap(const ShapeGoal &goal, const Pattern &pattern, size_t numCells) {
  uint64_t budget = 10'000'000;
  auto isSpread = [&](ArrayRef<Cell> placement) {
    SmallVector<Cell> cells(placement.begin(), placement.end());
    normalize(cells);
    return cells.size() == placement.size();
  };
  return !forEachPlacement(goal, pattern, CellSet::all(numCells), budget, isSpread,
                           Overlap::Allowed);
}

void GoalBuilder::stateMet(const ShapeGoal &goal) {
  const RelationId firstRelation{static_cast<uint32_t>(play.relations.size())};
  for (const Relation &relation : goal.relations) {
    const bool isFunction =
        llvm::all_of(relation.cells(), [&](Cell cell) { return relation[cell].size() <= 1; });
    play.relations.add({("r" + Twine(play.relations.size())).str(), relation, isFunction});
  }
  uint32_t numPoints = 0;
  for (const Pattern &pattern : goal.patterns)
    numPoints = std::max(numPoints, pattern.numPoints);

  const bool perCell = side.witness == Witness::PerCell;
  const std::vector<Var> points =
      declareWitnesses(perCell ? "p" : "x", numPoints, perCell ? Sort::PerCell : Sort::Cell);
  for (size_t index = 0; perCell && index < numPoints; ++index) {
    // Tied to a code, a point is on one cell at most, which a cycle of links relies on.
    const Var code = play.declare("x" + Twine(index), Sort::Cell);
    const Expr elsewhere = play.negate(play.at(points[index], thisCell));
    play.require(play.each(play.everywhere(), play.any({elsewhere, play.same(code, thisCell)})));
  }
  chooseAmong(goal.patterns.size(), "pattern", [&](size_t index) {
    const Pattern &pattern = goal.patterns[index];
    const ArrayRef<Var> used = ArrayRef<Var>(points).take_front(pattern.numPoints);
    const bool mayOverlap = pointsMayOverlap(goal, pattern, play.cells.size());
    if (perCell)
      addPatternPerCell(pattern, used, firstRelation, mayOverlap);
    else
      addPatternCoded(pattern, used, firstRelation, mayOverlap);
  });
}

void GoalBuilder::addPatternPerCell(const Pattern &pattern, ArrayRef<Var> points,
                                    RelationId firstRelation, bool mayOverlap) {
  auto isNotAt = [&](size_t point) { return play.negate(play.at(points[point], thisCell)); };
  for (Var point : points)
    require(play.some(play.everywhere(), play.at(point, thisCell)));
  for (const Pattern::Link &link : pattern.links) {
    const Expr follows = play.someNext(RelationId{indexOf(firstRelation) + link.relation}, thisCell,
                                       play.at(points[link.to], nextCell));
    require(play.each(play.everywhere(), play.any({isNotAt(link.from), follows})));
  }
  for (size_t a = 0; mayOverlap && a < points.size(); ++a)
    for (size_t b = 0; b < a; ++b)
      require(play.each(play.everywhere(), play.any({isNotAt(a), isNotAt(b)})));
}

void GoalBuilder::addPatternCoded(const Pattern &pattern, ArrayRef<Var> points,
                                  RelationId firstRelation, bool mayOverlap) {
  for (const Pattern::Link &link : pattern.links)
    require(play.related(RelationId{indexOf(firstRelation) + link.relation}, points[link.from],
                         points[link.to]));
  for (size_t a = 0; mayOverlap && a < points.size(); ++a)
    for (size_t b = 0; b < a; ++b)
      require(play.negate(play.same(points[a], points[b])));
}

} // namespace gamec
