#include "Show/Outline.h"

#include "Game/Model/Valuation.h"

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

std::vector<const Goal *> goalsOf(const Question &question, Player player) {
  const Rules &rules = *question.rules;
  Valuation valuation(rules, question.state);
  std::vector<const Goal *> goals;
  for (const Ending &ending : rules.roleOf(player).endings)
    for (const Condition &one : ending.cases)
      if (one.hasGuard() && valuation.holds({one.tests}))
        for (Gate gate : rules.circuit.coneOf(one.guard))
          if (const auto *asked = rules.circuit.as<GoalTest>(gate))
            goals.push_back(asked->goal.get());
  return goals;
}

std::vector<std::pair<const Goal *, Player>> distinctGoalsOf(const Question &question) {
  const std::vector<const Goal *> black = goalsOf(question, Player::Black);
  const std::vector<const Goal *> white = goalsOf(question, Player::White);
  std::vector<std::pair<const Goal *, Player>> goals;
  goals.reserve(black.size() + white.size());
  for (const Goal *goal : black)
    goals.emplace_back(goal, Player::Black);
  for (size_t index = 0; index < white.size(); ++index)
    if (index >= black.size() || !areSame(*white[index], *black[index]))
      goals.emplace_back(white[index], Player::White);
  return goals;
}

} // namespace gamec
