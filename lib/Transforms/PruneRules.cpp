// An action or a case whose condition cannot hold when it is tried, at any time within the depth,
// might as well not be there. Within three moves nobody drops a stone into the fourth row.
#include "Analysis/Reach.h"
#include "Game/Rulebook/Conditions.h"
#include "Transforms/Transforms.h"

namespace gamec {

static void pruneRole(const Game &game, const Reach &reach, Player player, rulebook::Role &role) {
  auto isEverPossible = [&](const auto &rule, size_t delay) {
    for (size_t time = game.depth() + 1 - delay; time-- > 0;)
      if (game.rules->turns.moverAt(time) == player && reach.isPossible(time + delay, player, rule))
        return true;
    return false;
  };
  llvm::erase_if(role.actions, [&](const rulebook::Action &action) {
    return !isEverPossible(action.condition, 0);
  });
  for (rulebook::Ending &ending : role.endings)
    llvm::erase_if(ending.cases,
                   [&](const rulebook::Case &one) { return !isEverPossible(one, 1); });
  llvm::erase_if(role.endings, [](const rulebook::Ending &ending) { return ending.cases.empty(); });
}

/// Each is possible at the start, and so is among the actions that are left.
static void renumberFirstMoves(const rulebook::Role &before, const rulebook::Role &after,
                               MoveList &moves) {
  auto next = after.actions.begin();
  for (Move &move : moves) {
    const rulebook::Action &action = actionOf(before, move);
    next = indexOf(move) == passIndex(before)
               ? after.actions.end()
               : std::find_if(next, after.actions.end(), [&](const rulebook::Action &other) {
                   return other.name == action.name && other.condition == action.condition &&
                          other.effect == action.effect;
                 });
    move = static_cast<Move>(next - after.actions.begin());
  }
}

static Expected<bool> pruneRules(Game &game, Analyses &) {
  const Reach reach(game);
  rulebook::Rulebook pruned = *game.rules;
  bool changed = false;
  for (Player player : {Player::Black, Player::White}) {
    pruneRole(game, reach, player, pruned.roleOf(player));
    changed |= sizeOf(pruned.roleOf(player)) != sizeOf(game.rules->roleOf(player));
  }
  const Player first = pruned.turns.moverAt(0);
  if (game.firstMoves)
    renumberFirstMoves(game.rules->roleOf(first), pruned.roleOf(first), *game.firstMoves);
  game.rules = std::move(pruned);
  return changed;
}

const GamePass pruneRulesPass{"prune-rules",
                              "drop the actions and cases that are out of reach within the depth",
                              {Trait::Rulebook},
                              pruneRules};

} // namespace gamec
