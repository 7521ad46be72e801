#include "Search/General/LiveRules.h"

#include "llvm/Support/MathExtras.h"

#include <numeric>

namespace gamec::searching {

LiveRules::LiveRules(const MaskedRules &rules)
    : rules(rules), board(rules.start), inCases(rules.start), inActions(rules.start) {
  for (Player player : {Player::Black, Player::White}) {
    Side &side = sides[static_cast<size_t>(player)];
    llvm::append_range(side.liveActions, rules.roleOf(player).actions());
    side.liveCases.resize(rules.roleOf(player).cases.size());
    std::iota(side.liveCases.begin(), side.liveCases.end(), 0);
  }
}

void LiveRules::survey(const LiveRules &parent, size_t time, size_t horizon) {
  earliestDropped = parent.earliestDropped;
  earliestWin = MaskedRules::never;
  inCases.fill(0);
  inActions.fill(0);
  surveyCases(Player::Black, parent.sideOf(Player::Black), time, horizon);
  const auto isHeld = [&](const Board &ring) { return board.overlaps(ring); };
  if (const size_t distance = llvm::find_if(rules.approaches, isHeld) - rules.approaches.begin())
    earliestWin = std::max(earliestWin, rules.afterMoves(Player::Black, time, distance));
  surveyCases(Player::White, parent.sideOf(Player::White), time, horizon);
  for (Player player : {Player::Black, Player::White})
    surveyActions(player, parent.sideOf(player), time);
  earliestWin = std::min(earliestWin, earliestDropped);
}

void LiveRules::surveyActions(Player player, const Side &parent, size_t time) {
  const MaskedRole &role = rules.roleOf(player);
  Side &side = sides[static_cast<size_t>(player)];
  side.liveActions.clear();
  side.moves.clear();
  for (Move move : parent.liveActions) {
    const ArrayRef<Mask> condition = role.conditionOf(move);
    if (board.rulesOut(condition))
      continue;
    side.liveActions.push_back(move);
    inActions.include(condition);
    if (role.offers(board, move))
      side.moves.push_back(move);
  }
  if (role.deadEnd && role.deadEnd->outcome == rulebook::Outcome::BlackWins) {
    const size_t emptied = time + llvm::divideCeil(side.moves.size(), role.mostDisabled);
    const size_t stuck = rules.afterMoves(player, emptied, 1) - 1;
    earliestWin = std::min(earliestWin, stuck + role.deadEnd->moves);
  }
}

void LiveRules::surveyCases(Player player, const Side &parent, size_t time, size_t horizon) {
  const MaskedRole &role = rules.roleOf(player);
  Side &side = sides[static_cast<size_t>(player)];
  side.liveCases.clear();
  side.nearCases.clear();
  // By the number of changes that a case needs of him: when he can have made them.
  SmallVector<size_t, 16> times;
  for (CaseId id : parent.liveCases) {
    const ArrayRef<Mask> condition = role.caseConditions[id];
    if (board.rulesOut(condition))
      continue;
    size_t missing = 0;
    size_t needed = 0;
    for (const Mask &mask : condition) {
      missing += __builtin_popcountll(board[mask.word] & mask.forbidden);
      needed += __builtin_popcountll(board[mask.word] & mask.forOwner);
    }
    while (times.size() <= needed) {
      const size_t count = llvm::divideCeil(times.size(), role.widestEffect);
      times.push_back(rules.afterMoves(player, time, std::max<size_t>(count, 1)));
    }
    if (times[needed] > rules.longest)
      continue;
    if (times[needed] > horizon) {
      earliestDropped = std::min(earliestDropped, times[needed]);
      continue;
    }
    side.liveCases.push_back(id);
    if (missing <= role.widestEffect)
      side.nearCases.push_back(id);
    if (role.cases[id].outcome == rulebook::Outcome::BlackWins)
      earliestWin = std::min(earliestWin, times[needed]);
    inCases.include(condition);
    if (role.cases[id].goal)
      inCases.fill(UINT64_MAX);
  }
}

Key LiveRules::key(size_t time, bool useSymmetry) const {
  Board seen = board;
  for (uint32_t word = 0; word < seen.numWords(); ++word) {
    // The table serves other horizons too, at which the dropped cases count.
    if (earliestDropped == MaskedRules::never)
      seen[word] &= inCases[word] | inActions[word];
    const uint64_t alike = seen[word] & rules.colorBlind[word];
    seen[word] = (seen[word] ^ alike) | alike >> 1;
  }
  const auto keyOf = [&](const Board &contents) {
    Key key;
    key.add(rules.phaseAt(time), 0);
    for (uint32_t word = 0; word < contents.numWords(); ++word)
      key.add(contents[word], word + 1);
    return key;
  };
  Key least = keyOf(seen);
  if (!useSymmetry)
    return least;
  Board image = seen;
  for (const Symmetry &symmetry : rules.symmetries) {
    image.fill(0);
    for (Cell cell : rules.game.cells.ids()) {
      const Cell target{symmetry[indexOf(cell)]};
      image[wordOf(target)] |= contentBits(target, seen.contentsOf(cell));
    }
    if (const Key key = keyOf(image); key.high < least.high)
      least = key;
  }
  return least;
}

} // namespace gamec::searching
