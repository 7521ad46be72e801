#include "Search/General/LiveRules.h"

#include "llvm/Support/MathExtras.h"

#include <numeric>

namespace gamec::searching {

LiveRules::LiveRules(const MaskedRules &rules)
    : rules(rules), board(rules.start), turn(rules.question.state.turn), inCases(rules.start),
      inActions(rules.start) {
  for (Player player : {Player::Black, Player::White}) {
    Side &side = sides[static_cast<size_t>(player)];
    llvm::append_range(side.liveActions, rules.roleOf(player).actions());
    side.liveCases.resize(rules.roleOf(player).cases.size());
    std::iota(side.liveCases.begin(), side.liveCases.end(), 0);
  }
}

void LiveRules::survey(const LiveRules &parent, size_t time, size_t horizon,
                       BitInterpreter &interpreter) {
  earliestDropped = parent.earliestDropped;
  earliestWin = MaskedRules::never;
  inCases.fill(0);
  inActions.fill(0);
  interpreter.gates.beginRound(board);
  surveyCases(Player::Black, parent.sideOf(Player::Black), time, horizon, interpreter.gates);
  const auto isHeld = [&](const Board &ring) { return board.overlaps(ring); };
  if (const size_t distance = llvm::find_if(rules.approaches, isHeld) - rules.approaches.begin())
    earliestWin = std::max(earliestWin, rules.afterMoves(Player::Black, time, distance));
  surveyCases(Player::White, parent.sideOf(Player::White), time, horizon, interpreter.gates);
  for (Player player : {Player::Black, Player::White})
    surveyActions(player, parent.sideOf(player), time, interpreter);
  earliestWin = std::min(earliestWin, earliestDropped);
}

void LiveRules::surveyActions(Player player, const Side &parent, size_t time,
                              BitInterpreter &interpreter) {
  const MaskedRole &role = rules.roleOf(player);
  Side &side = sides[static_cast<size_t>(player)];
  side.liveActions.clear();
  side.moves.clear();
  for (Move move : parent.liveActions) {
    const ArrayRef<Mask> tests = role.testsOf(move);
    if (board.rulesOut(tests) || (role.hasGates && interpreter.gates.isRuledOut(role.guards[move])))
      continue;
    side.liveActions.push_back(move);
    inActions.include(tests);
    if (role.hasGates)
      for (Gate gate : role.gatesRead[indexOf(move)])
        interpreter.gates.includeUnsettled(gate, inActions);
    if (interpreter.offers(board, role, move))
      side.moves.push_back(move);
  }
  if (role.deadEnd && role.deadEnd->outcome == Outcome::BlackWins) {
    const size_t emptied = time + llvm::divideCeil(side.moves.size(), role.mostDisabled);
    const size_t stuck = rules.afterMoves(player, emptied, 1) - 1;
    earliestWin = std::min(earliestWin, stuck + role.deadEnd->moves);
  }
}

void LiveRules::surveyCases(Player player, const Side &parent, size_t time, size_t horizon,
                            GateEvaluator &gates) {
  const MaskedRole &role = rules.roleOf(player);
  Side &side = sides[static_cast<size_t>(player)];
  side.liveCases.clear();
  side.nearCases.clear();
  // By the number of changes that a case needs of him: when he can have made them.
  SmallVector<size_t, 16> times;
  for (CaseId id : parent.liveCases) {
    const ArrayRef<Mask> tests = role.caseTests[id];
    const Gate guard = role.cases[id].guard;
    if (board.rulesOut(tests) || (guard != trueGate && gates.isRuledOut(guard)))
      continue;
    size_t missing = 0;
    size_t needed = 0;
    for (const Mask &mask : tests) {
      missing += __builtin_popcountll(board[mask.word] & mask.forbidden);
      needed += __builtin_popcountll(board[mask.word] & mask.forOwner);
    }
    while (times.size() <= needed) {
      const size_t count = llvm::divideCeil(times.size(), role.widestEffect);
      times.push_back(rules.afterMoves(player, time, std::max<size_t>(count, 1)));
    }
    size_t soonest = times[needed];
    if (const size_t changes = guard == trueGate ? 0 : gates.distance(guard, board)) {
      const size_t moves = llvm::divideCeil(changes, rules.widestEffect());
      soonest = std::max(soonest, rules.afterMoves(player, time + moves - 1, 1));
      missing = std::max(missing, changes);
    }
    // The key shows only the parts of such a guard that are unmet, so it must show them all.
    const bool isKeptForKey =
        soonest > rules.longest && guard != trueGate && rules.gates[guard].settlesAs == true;
    if (soonest > rules.longest && !isKeptForKey)
      continue;
    if (soonest > horizon && !isKeptForKey) {
      earliestDropped = std::min(earliestDropped, soonest);
      continue;
    }
    side.liveCases.push_back(id);
    if (missing <= role.widestEffect)
      side.nearCases.push_back(id);
    if (role.cases[id].outcome == Outcome::BlackWins)
      earliestWin = std::min(earliestWin, soonest);
    inCases.include(tests);
    if (guard != trueGate)
      gates.includeUnsettled(guard, inCases);
  }
}

Key LiveRules::key(bool useSymmetry) const {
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
    key.add(indexOf(turn), 0);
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
    for (Variable from : rules.rules.variables.ids())
      rules.layout.add(image, rules.rules.isCell(from) ? Variable{symmetry[indexOf(from)]} : from,
                       rules.layout.valuesOn(seen, from));
    if (const Key key = keyOf(image); key.high < least.high)
      least = key;
  }
  return least;
}

} // namespace gamec::searching
