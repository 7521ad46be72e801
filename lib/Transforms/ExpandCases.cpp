// Lists the goals of a rulebook's cases, for the A encodings. Listing.h says why that is sound.
#include "Analysis/Reach.h"
#include "Game/Positional/View.h"
#include "Transforms/Listing.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// False if the sets are too many.
static bool addListed(const Condition &one, const Rules &rules, size_t mostStones,
                      std::vector<Condition> &cases) {
  const GoalTest &asked = *rules.circuit.as<GoalTest>(one.guard);
  const std::optional<Lists<Cell>> sets =
      minimalWinningSets(*asked.goal, CellSet(rules.numCells), ExpansionLimits::utmost(mostStones));
  if (sets)
    llvm::append_range(cases, casesOf(*sets, asked.owner, one.tests));
  return sets.has_value();
}

static Expected<bool> expandCases(Question &question) {
  const Reach reach(question);
  Rules rules = *question.rules;
  bool changed = false;
  for (Player player : bothPlayers) {
    size_t mostStones = 0;
    for (size_t time = 0; time <= question.depth; ++time)
      mostStones = std::max(mostStones, reach.mostStones(time, player));
    for (Ending &ending : rules.roleOf(player).endings) {
      for (Condition &one : std::exchange(ending.cases, {})) {
        const bool isGoal = rules.circuit.as<GoalTest>(one.guard) != nullptr;
        changed |= isGoal;
        if (!isGoal)
          ending.cases.push_back(std::move(one));
        else if (!addListed(one, rules, mostStones, ending.cases))
          return tooManySets(player);
      }
    }
  }
  question.rules = std::make_shared<const Rules>(std::move(rules));
  return changed;
}

const GamePass expandCasesPass{"expand-cases",
                               "list the sets of a rulebook's goals",
                               {Trait::Rulebook, Trait::FixedTurns},
                               nullptr,
                               expandCases};

} // namespace gamec
