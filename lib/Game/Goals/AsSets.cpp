// The conversions that keep programs working which know only the first four kinds of goal.
#include "Game/Goals/Kind.h"

namespace gamec {

/// The smallest board that the term can be of.
static size_t leastBoardOf(const GoalTerm &term) {
  auto ofParts = [&] {
    size_t size = 0;
    for (const Goal &part : partsOf(term))
      for (const GoalTerm &inner : part)
        size = std::max(size, leastBoardOf(inner));
    return size;
  };
  return match(
      term,
      [](const SetsGoal &goal) -> size_t {
        const ArrayRef<Cell> cells = goal.sets.flat();
        return cells.empty() ? 0 : indexOf(*std::max_element(cells.begin(), cells.end())) + 1;
      },
      [](const PathGoal &goal) { return goal.network.edges.numCells(); },
      [](const CutGoal &goal) { return goal.network.edges.numCells(); },
      [](const ShapeGoal &goal) {
        return goal.relations.empty() ? 0 : goal.relations[0].numCells();
      },
      [](const GroupGoal &goal) { return goal.edges.numCells(); },
      [&](const AtLeastGoal &) { return ofParts(); },
      [&](const BlockingGoal &) { return ofParts(); });
}

static SetsGoal asSets(const GoalTerm &term) {
  const size_t numCells = leastBoardOf(term);
  std::optional<Lists<Cell>> sets =
      minimalWinningSets({term}, CellSet(numCells), ExpansionLimits::utmost(numCells));
  if (!sets)
    llvm::report_fatal_error("a goal of the kind '" + factsOf(term).keyword +
                             "' has too many sets to be read as a SetsGoal");
  return {std::move(*sets)};
}

GroupGoal::operator SetsGoal() const { return asSets(*this); }
AtLeastGoal::operator SetsGoal() const { return asSets(*this); }
BlockingGoal::operator SetsGoal() const { return asSets(*this); }

} // namespace gamec
