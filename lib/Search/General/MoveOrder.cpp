#include "Search/General/MoveOrder.h"

#include "Game/Rulebook/Conditions.h"

namespace gamec::searching {

MoveOrder::MoveOrder(const MaskedRules &rules)
    : rules(rules), weights(rules.game.numCells()), scratch(rules.start) {
  for (IdVector<Move, int> &counts : history)
    counts.resize(numMoveIds(rules.game));
}

void MoveOrder::weighCells(const LiveRules &live) {
  std::fill(weights.begin(), weights.end(), 0);
  for (Player player : {Player::Black, Player::White}) {
    const MaskedRole &role = rules.roleOf(player);
    for (CaseId id : live.sideOf(player).liveCases) {
      unsigned missing = 0;
      for (const Mask &mask : role.caseConditions[id])
        missing += __builtin_popcountll(live.board[mask.word] & mask.forbidden);
      const int size = 1 + (32 * tuning::rankUnit >> 2 * std::min(missing, 10U));
      const int weight = role.cases[id].outcome == rulebook::winFor(player) ? size : -size;
      for (const Mask &mask : role.caseConditions[id])
        for (uint64_t rest = live.board[mask.word] & mask.forbidden; rest != 0; rest &= rest - 1)
          weights[Cell{cellAt(mask.word, __builtin_ctzll(rest))}] += weight;
    }
  }
}

int MoveOrder::mobilityAfter(const LiveRules &live, Player mover, Move move) {
  const ArrayRef<Patch> effect = rules.roleOf(mover).effectOf(move);
  scratch.apply(effect);
  int total = 0;
  for (Player player : {Player::Black, Player::White}) {
    const MaskedRole &role = rules.roleOf(player);
    if (!role.deadEnd || role.deadEnd->outcome == rulebook::Outcome::Draw)
      continue;
    int count = 0;
    for (Move action : live.sideOf(player).liveActions)
      count += scratch.meets(role.conditionOf(action)) ? 1 : 0;
    total += role.deadEnd->outcome == rulebook::winFor(mover) ? -count : count;
  }
  scratch.restore(effect, live.board);
  return total;
}

int MoveOrder::worthOfStones(const LiveRules &live, Player mover, Move move) const {
  int total = 0;
  for (const auto &[cell, content] :
       rules.game.rules->roleOf(mover).actions[indexOf(move)].effect) {
    const bool captures = live.board.contentsOf(cell) == seenBy(mover, rulebook::Contents::Other);
    total += (content == rulebook::Content::Own ? weights[cell] : 0) +
             (captures ? 2 * tuning::rankUnit : 0);
  }
  return total;
}

void MoveOrder::sort(std::vector<Move> &moves, const LiveRules &live, Player mover) {
  if (moves.size() < 2)
    return;
  const bool hasCases = !live.sideOf(Player::Black).liveCases.empty() ||
                        !live.sideOf(Player::White).liveCases.empty();
  if (hasCases)
    weighCells(live);
  scratch = live.board;
  ranked.clear();
  for (Move move : moves) {
    const int rank = hasCases ? worthOfStones(live, mover, move)
                              : tuning::rankUnit * mobilityAfter(live, mover, move);
    ranked.emplace_back(-rank - history[static_cast<size_t>(mover)][move], move);
  }
  std::sort(ranked.begin(), ranked.end());
  llvm::transform(ranked, moves.begin(), [](const auto &entry) { return entry.second; });
}

void MoveOrder::learn(Player mover, Move best, ArrayRef<Move> tried) {
  IdVector<Move, int> &counts = history[static_cast<size_t>(mover)];
  counts[best] += (tuning::rankUnit - counts[best]) / tuning::historyLength;
  for (Move move : tried)
    counts[move] -= (tuning::rankUnit + counts[move]) / tuning::historyLength;
}

} // namespace gamec::searching
