#include "Search/General/MoveOrder.h"

namespace gamec::searching {

MoveOrder::MoveOrder(const MaskedRules &rules, BitInterpreter &interpreter)
    : rules(rules), interpreter(interpreter), weights(rules.rules.variables.size()),
      scratch(rules.start) {
  for (IdVector<Move, int> &counts : history)
    counts.resize(numMoveIds(rules.question));
}

bool MoveOrder::weighCells(const LiveRules &live) {
  bool hasTests = false;
  for (Player player : {Player::Black, Player::White}) {
    const MaskedRole &role = rules.roleOf(player);
    for (CaseId id : live.sideOf(player).liveCases) {
      if (role.caseTests[id].empty())
        continue;
      if (!std::exchange(hasTests, true))
        std::fill(weights.begin(), weights.end(), 0);
      unsigned missing = 0;
      for (const Mask &mask : role.caseTests[id])
        missing += __builtin_popcountll(live.board[mask.word] & mask.forbidden);
      const int size = 1 + (32 * tuning::rankUnit >> 2 * std::min(missing, 10U));
      const int weight = role.cases[id].outcome == winFor(player) ? size : -size;
      for (const Mask &mask : role.caseTests[id])
        for (uint64_t rest = live.board[mask.word] & mask.forbidden; rest != 0; rest &= rest - 1)
          weights[rules.layout.variableAt(mask.word, __builtin_ctzll(rest))] += weight;
    }
  }
  return hasTests;
}

int MoveOrder::mobility(const LiveRules &live, Player mover, Player player) {
  const MaskedRole &role = rules.roleOf(player);
  if (!role.deadEnd || role.deadEnd->outcome == Outcome::Draw)
    return 0;
  int count = 0;
  for (Move action : live.sideOf(player).liveActions)
    count += interpreter.isPossible(scratch, role, action) ? 1 : 0;
  return role.deadEnd->outcome == winFor(mover) ? -count : count;
}

int MoveOrder::progress(const LiveRules &live, Player mover, Player player) {
  int total = 0;
  for (CaseId id : live.sideOf(player).liveCases) {
    const auto [outcome, guard] = rules.roleOf(player).cases[id];
    if (guard != trueGate && outcome != Outcome::Draw)
      total += (outcome == winFor(mover) ? -1 : 1) * interpreter.gates.shortfall(guard, scratch);
  }
  return total;
}

int MoveOrder::prospectsAfter(const LiveRules &live, Player mover, Move move) {
  interpreter.apply(scratch, rules.roleOf(mover), move);
  int total = 0;
  for (Player player : bothPlayers)
    total += mobility(live, mover, player) + progress(live, mover, player);
  scratch.restore(rules.roleOf(mover).effectOf(move), live.board);
  return total;
}

int MoveOrder::worthOfStones(const LiveRules &live, Player mover, Move move) const {
  int total = 0;
  for (const auto &[variable, value, when] : rules.rules.roleOf(mover).actions[move].effect) {
    if (!rules.rules.isCell(variable))
      break;
    const bool captures = rules.layout.valuesOn(live.board, variable) == stoneOf(opponentOf(mover));
    total +=
        (value == stoneOf(mover) ? weights[variable] : 0) + (captures ? 2 * tuning::rankUnit : 0);
  }
  return total;
}

void MoveOrder::sort(std::vector<Move> &moves, const LiveRules &live, Player mover) {
  if (moves.size() < 2)
    return;
  const bool hasCases = weighCells(live);
  scratch = live.board;
  ranked.clear();
  for (Move move : moves) {
    const int rank = hasCases ? worthOfStones(live, mover, move)
                              : tuning::rankUnit * prospectsAfter(live, mover, move);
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
