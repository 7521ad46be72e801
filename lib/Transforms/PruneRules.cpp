// An action or a case whose condition cannot hold when it is tried, at any time within the depth,
// might as well not be there. Within three moves nobody drops a stone into the fourth row.
#include "Analysis/Reach.h"
#include "Transforms/Transforms.h"

namespace gamec {

/// Returns, for each action that is left, the one that it was.
static IdVector<Move, Move> pruneRole(const Question &question, const Reach &reach, Player player,
                                      Role &role) {
  auto isEverPossible = [&](const Condition &condition, size_t delay) {
    for (size_t time = question.depth + 1 - delay; time-- > 0;)
      if (question.moverAt(time) == player && reach.isPossible(time + delay, condition))
        return true;
    return false;
  };
  IdVector<Move, Move> origins;
  IdVector<Move, Action> actions = std::exchange(role.actions, {});
  for (Move move : actions.ids()) {
    if (isEverPossible(actions[move].condition, 0)) {
      role.actions.add(std::move(actions[move]));
      origins.add(move);
    }
  }
  for (Ending &ending : role.endings)
    llvm::erase_if(ending.cases, [&](const Condition &one) { return !isEverPossible(one, 1); });
  llvm::erase_if(role.endings, [](const Ending &ending) { return ending.cases.empty(); });
  return origins;
}

static Expected<bool> pruneRules(Question &question) {
  const Reach reach(question);
  Rules pruned = *question.rules;
  std::array<IdVector<Move, Move>, 2> origins;
  bool changed = false;
  for (Player player : bothPlayers) {
    origins[indexOf(player)] = pruneRole(question, reach, player, pruned.roleOf(player));
    changed |= pruned.roleOf(player).size() != question.rules->roleOf(player).size();
  }
  replaceRules(question, std::move(pruned), origins[indexOf(question.mover())]);
  return changed;
}

const GamePass pruneRulesPass{"prune-rules",
                              "drop the actions and cases that are out of reach within the depth",
                              {Trait::Rulebook, Trait::FixedTurns},
                              nullptr,
                              pruneRules};

} // namespace gamec
