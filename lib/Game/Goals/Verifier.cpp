#include "Game/Goals/Kind.h"
#include "Support/Diagnostic.h"

namespace gamec {

bool GoalVerifier::require(bool condition, const Twine &otherwise) {
  if (!condition && problem.empty())
    problem = otherwise.str();
  return condition;
}

bool GoalVerifier::check(ArrayRef<Cell> cells) {
  return require(std::adjacent_find(cells.begin(), cells.end(), std::greater_equal<>()) ==
                     cells.end(),
                 "a list of cells is out of order or repeats one") &&
         require(cells.empty() || indexOf(cells.back()) < numCells, "a cell is not on the board");
}

void GoalVerifier::check(const Relation &relation) {
  if (require(relation.numCells() == numCells, "a relation is of another board"))
    for (Cell cell : relation.cells())
      check(relation[cell]);
}

void GoalVerifier::check(const Network &network) {
  check(network.edges);
  check(network.sources);
  check(network.targets);
}

void GoalVerifier::check(const Goal &goal) {
  if (!require(nesting <= limits::goalNesting,
               "goals nest deeper than the limit of " + Twine(limits::goalNesting)))
    return;
  ++nesting;
  for (const GoalTerm &term : goal) {
    for (const Goal &part : partsOf(term))
      check(part);
    withKind(term, [&](const auto &kind, const auto &data) { kind.verify(data, *this); });
  }
  --nesting;
}

void GoalVerifier::checkDepth(size_t depth) {
  require(depth <= limits::depth, "its depth is over the limit of " + Twine(limits::depth));
}

Error GoalVerifier::finish() const {
  return problem.empty() ? Error::success() : makeError("invalid game: " + problem);
}

} // namespace gamec
