#include "Show/Outline.h"

namespace gamec {

static std::string someOf(size_t count, size_t total) {
  if (count == total)
    return total == 2 ? "both of" : "each of";
  return count == 1 ? "one of" : "at least " + std::to_string(count) + " of";
}

Outline outlineOf(const GoalTerm &term) {
  Outline outline;
  auto setNetwork = [&](const Network &network) {
    outline.regions = {{"start", network.sources}, {"end", network.targets}};
    outline.relations = network.edges;
    outline.hasEnds = true;
  };
  match(
      term,
      [&](const SetsGoal &goal) {
        outline.phrase = "one of these sets";
        outline.sets = &goal.sets;
      },
      [&](const PathGoal &goal) {
        outline.phrase = "a path from start to end";
        setNetwork(goal.network);
      },
      [&](const CutGoal &goal) {
        outline.phrase = "a cut between start and end";
        setNetwork(goal.network);
        outline.isDenial = true;
      },
      [&](const ShapeGoal &goal) {
        outline.phrase = "one of these shapes";
        outline.shape = &goal;
        outline.relations = goal.relations;
      },
      [&](const GroupGoal &goal) {
        outline.phrase = "a connected group that touches " +
                         someOf(goal.count, goal.regions.size()) + " these regions";
        for (ArrayRef<Cell> region : goal.regions)
          outline.regions.push_back(
              {"region " + std::to_string(outline.regions.size() + 1), region});
        outline.relations = goal.edges;
      },
      [&](const AtLeastGoal &goal) {
        outline.phrase = someOf(goal.count, goal.parts.size()) + " these goals";
        outline.parts = goal.parts;
      },
      [&](const BlockingGoal &goal) {
        outline.phrase = "to leave the other player no way to get this";
        outline.parts = goal.blocked;
        outline.isDenial = true;
      });
  return outline;
}

} // namespace gamec
