// A no-win holds once Black cannot win in the moves left, even if White helps him.
#include "Certificate/Horizon.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec::checking {

Horizon::Horizon(const Interpreter &interpreter, Verdict verdict, size_t depth)
    : interpreter(interpreter), rules(interpreter.rules), verdict(verdict), depth(depth) {
  for (Variable variable : rules.variables.ids()) {
    futures.emplace_back();
    for (Value value : rules.domainOf(variable))
      futures.back().push_back(value);
  }
  const bool isFixed = rules.hasFixedTurns();
  for (Player player : bothPlayers) {
    std::vector<size_t> &moves = movesFrom[indexOf(player)];
    moves.resize(depth + 1);
    for (size_t time = depth; time-- > 0;)
      moves[time] = moves[time + 1] + (!isFixed || interpreter.question.moverAt(time) == player);
    study(player);
  }
  closeFutures();
}

void Horizon::study(Player player) {
  Changes &most = mostChanges[indexOf(player)];
  most.resize(rules.widestDomain() + 1);
  for (const Action &action : rules.roleOf(player).actions) {
    Changes made(most.size());
    for (Assignment assignment : action.effect) {
      if (assignment.variable == turnVariable)
        continue;
      ++made[indexOf(assignment.value)];
      ++made.back();
      for (Value before : rules.allowedBy(action.condition.tests, assignment.variable)) {
        Values &future = futures[assignment.variable][indexOf(before)];
        future = future | assignment.value;
      }
    }
    for (size_t value = 0; value < most.size(); ++value)
      most[value] = std::max(most[value], made[value]);
  }
}

void Horizon::closeFutures() {
  for (auto &future : futures)
    for (Values &reached : future)
      for (Values before; std::exchange(before, reached) != reached;)
        for (Value via : before)
          reached = reached | future[indexOf(via)];
}

size_t Horizon::movesLeft(Player player, const Position &position) const {
  return movesFrom[indexOf(player)][position.time];
}

Horizon::Changes Horizon::changesLeft(const Position &position) const {
  Changes left(mostChanges[0].size());
  for (size_t value = 0; value < left.size(); ++value)
    for (Player player : bothPlayers)
      left[value] += movesLeft(player, position) * mostChanges[indexOf(player)][value];
  return left;
}

Values Horizon::waysToPass(const Test &test, const Position &position) const {
  return test.allowed & futures[test.variable][indexOf(position[test.variable])];
}

bool Horizon::mayPass(ArrayRef<Test> tests, const Position &position, Changes left) const {
  for (const Test &test : tests) {
    if (position.allows(test))
      continue;
    const Values ways = waysToPass(test, position);
    if (ways.empty() || left.back()-- == 0 || (ways.sole() && left[indexOf(*ways.sole())]-- == 0))
      return false;
  }
  return true;
}

/// A change makes at most one test true, if the tests are of different variables.
bool Horizon::mayReach(const Count &count, const Position &position, const Changes &left) const {
  size_t numInReach = 0;
  Values ways;
  llvm::SmallDenseSet<uint32_t, 32> failing;
  for (Gate input : count.inputs) {
    const Test *test = interpreter.circuit.as<Test>(input);
    if (test && !position.allows(*test) && failing.insert(indexOf(test->variable)).second)
      ways = ways | waysToPass(*test, position);
    else
      ++numInReach;
  }
  return numInReach + (ways.sole() ? left[indexOf(*ways.sole())] : left.back()) >= count.needed;
}

bool Horizon::mayMeetEnding(Player player, const Position &position, const Changes &left) const {
  auto mayBeTrue = [&](const Test &test) { return !waysToPass(test, position).empty(); };
  auto mayBeReached = [&](const Count &count) { return mayReach(count, position, left); };
  GateValues gates(interpreter.circuit, rules.numCells, mayBeTrue, mayBeReached);
  for (const Ending &ending : rules.roleOf(player).endings)
    if (outcomeOf(ending.result, player) == Outcome::BlackWins)
      for (const Condition &one : ending.cases)
        if (mayPass(one.tests, position, left) && gates.holds(one.guard))
          return true;
  return false;
}

/// A change spoils at most one of the possible actions that have no guard and test different
/// variables.
bool Horizon::mayGetStuck(Player player, const Position &position, size_t numChanges) const {
  llvm::BitVector tested(futures.size());
  auto isTested = [&](const Test &test) { return tested.test(indexOf(test.variable)); };
  size_t spare = 0;
  for (const Action &action : rules.roleOf(player).actions) {
    const Tests &tests = action.condition.tests;
    if (action.condition.hasGuard() || !position.passes(tests) || llvm::any_of(tests, isTested))
      continue;
    ++spare;
    for (const Test &test : tests)
      tested.set(indexOf(test.variable));
  }
  return spare <= numChanges;
}

bool Horizon::mayHelpBlack(Player player, const Position &position) const {
  const Changes left = changesLeft(position);
  if (movesLeft(player, position) > 0 && mayMeetEnding(player, position, left))
    return true;
  const NoMove noMove = rules.roleOf(player).noMove;
  const bool beingStuckHelps = player == Player::Black
                                   ? noMove == NoMove::Wins
                                   : noMove == NoMove::Loses || noMove == NoMove::Resigns;
  return beingStuckHelps && mayGetStuck(player, position, left.back());
}

bool Horizon::isSettled(const Position &position) const {
  const bool blackHasWon = position.outcome == Outcome::BlackWins;
  if (verdict == Verdict::Win)
    return blackHasWon;
  if (position.outcome || position.time == depth)
    return !blackHasWon;
  return !mayHelpBlack(Player::Black, position) && !mayHelpBlack(Player::White, position);
}

} // namespace gamec::checking
