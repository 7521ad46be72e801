// Play must end if it uses something up: free cells, stones, or the room of pieces that never turn
// back.
#include "Game/Model/Length.h"

#include "Game/Model/Interpreter.h"
#include "Game/Model/Valuation.h"

#include <numeric>
#include <set>

namespace gamec {
namespace {

constexpr size_t endless = SIZE_MAX / 4;

/// Bounds the number of cells of one sort that there must be for a gate to hold.
class Demand {
public:
  Demand(const Rules &rules, Values sort) : rules(rules), sort(sort) {}

  size_t of(Gate gate) { return boundOf(gate).count; }

private:
  /// At least `count` of `cells`. No cells stand for all, which keeps the lists short.
  struct Bound {
    size_t count = 0;
    CellList cells = {};
  };
  static constexpr size_t mostListed = 256;

  Bound boundOf(Gate gate) {
    if (const Count *count = rules.circuit.as<Count>(gate))
      return bounds.get(gate, [&] { return boundOf(*count); });
    const Test *test = rules.circuit.as<Test>(gate);
    return test && rules.isCell(test->variable) && test->allowed.isSubsetOf(sort)
               ? Bound{1, {cellOf(test->variable)}}
               : Bound();
  }

  /// The demands of inputs add up where their cells are apart.
  Bound boundOf(const Count &count) {
    std::vector<size_t> counts, countsApart;
    std::set<Cell> cells;
    bool isListed = true;
    for (Gate input : count.inputs) {
      const Bound part = boundOf(input);
      const bool isApart = !part.cells.empty() &&
                           llvm::none_of(part.cells, [&](Cell cell) { return cells.count(cell); });
      counts.push_back(part.count);
      countsApart.push_back(isApart ? part.count : 0);
      cells.insert(part.cells.begin(), part.cells.end());
      isListed &= part.count == 0 || !part.cells.empty();
    }
    llvm::sort(counts);
    llvm::sort(countsApart);
    const size_t sum =
        std::accumulate(countsApart.begin(), countsApart.begin() + count.needed, size_t{0});
    Bound whole{count.needed == 0 ? 0 : std::max(sum, counts[count.needed - 1])};
    if (whole.count > 0 && isListed && cells.size() <= mostListed)
      whole.cells.assign(cells.begin(), cells.end());
    return whole;
  }

  const Rules &rules;
  Values sort;
  GateMemo<Bound> bounds;
};

/// The cells of one sort, free or taken, as a stock that moves draw on.
class Stock {
public:
  Stock(const Rules &rules, const State &state, Values sort) : rules(rules), sort(sort) {
    for (Cell cell : rules.cells())
      size += sort.has(state[variableOf(cell)]) ? 1 : 0;
    Demand demand(rules, sort);
    for (Player player : bothPlayers) {
      std::vector<int64_t> &least = leastUse[indexOf(player)];
      least.assign(size + 1, noAction);
      for (const Action &action : rules.roleOf(player).actions)
        if (const size_t needed = need(action, demand); needed <= size)
          least[needed] = std::min(least[needed], use(action));
      for (size_t left = 1; left <= size; ++left)
        least[left] = std::min(least[left], least[left - 1]);
    }
  }

  /// The actions that both players can make together, whoever moves when.
  size_t mostActions() const {
    const int64_t least = std::min(leastUse[0].back(), leastUse[1].back());
    return least <= 0 ? endless : size / least;
  }

  /// The time by which a player has no action, if nobody passes.
  size_t timeToRunOut(const Turns &turns) const {
    for (size_t time = 0, left = size, lastUse = turns.opening.size();; ++time) {
      const int64_t least = leastUse[indexOf(turns.moverAt(time))][left];
      if (least == noAction)
        return time;
      if (least < 0 || time > lastUse + turns.cycle.size())
        return endless;
      left -= least;
      if (least > 0)
        lastUse = std::max(lastUse, time);
    }
  }

private:
  static constexpr int64_t noAction = INT64_MAX;

  size_t need(const Action &action, Demand &demand) const {
    const size_t tested = llvm::count_if(action.condition.tests, [&](const Test &test) {
      return rules.isCell(test.variable) && test.allowed.isSubsetOf(sort);
    });
    if (!action.condition.hasGuard())
      return tested;
    return std::max<int64_t>(std::max(tested, demand.of(action.condition.guard)), use(action));
  }

  /// The least by which the action reduces the stock.
  int64_t use(const Action &action) const {
    int64_t added = 0;
    int64_t taken = 0;
    Tests noneTaken;
    for (const Change &change : changesOf(rules, action)) {
      if (!rules.isCell(change.variable))
        continue;
      added += change.given.overlaps(sort) ? 1 : 0;
      taken += change.isCertain && change.before.isSubsetOf(sort) ? 1 : 0;
      if (change.isCertain && action.condition.hasGuard())
        noneTaken.push_back({change.variable, anyContent.without(sort)});
    }
    // A guard may ask that some cell be of this sort, without saying which.
    auto allowed = [&](Variable variable) { return rules.allowedBy(noneTaken, variable); };
    if (taken == 0 && !Valuation(rules, allowed).mayHold({{}, action.condition.guard}))
      taken = 1;
    return taken - added;
  }

  const Rules &rules;
  Values sort;
  size_t size = 0;
  /// By player and by what is left: the least use among the actions that need no more.
  std::array<std::vector<int64_t>, 2> leastUse;
};

/// From where to where `action` takes a `stone`, if it adds no other.
std::optional<Relation::Edge> stepOf(const Rules &rules, const Action &action, Value stone) {
  std::optional<Cell> from;
  std::optional<Cell> to;
  for (const Change &change : changesOf(rules, action)) {
    if (!rules.isCell(change.variable))
      continue;
    if (change.given.has(stone) && std::exchange(to, cellOf(change.variable)))
      return std::nullopt;
    if (change.isCertain && !change.given.has(stone) && change.before == stone)
      from = cellOf(change.variable);
  }
  return from && to ? std::optional(Relation::Edge(*from, *to)) : std::nullopt;
}

/// The most steps from each cell. Empty if steps can go round in a circle.
IdVector<Cell, size_t> longestWalks(const Relation &steps) {
  const Relation back = steps.reversed();
  IdVector<Cell, size_t> lengths(steps.numCells());
  IdVector<Cell, size_t> unmeasured;
  CellList measured;
  for (Cell cell : steps.cells())
    if (unmeasured.emplace_back(steps[cell].size()) == 0)
      measured.push_back(cell);
  for (size_t next = 0; next < measured.size(); ++next) {
    for (Cell cell : back[measured[next]]) {
      lengths[cell] = std::max(lengths[cell], lengths[measured[next]] + 1);
      if (--unmeasured[cell] == 0)
        measured.push_back(cell);
    }
  }
  if (measured.size() < steps.numCells())
    lengths.clear();
  return lengths;
}

/// The actions that `player` can make, if each moves a piece that never turns back.
size_t mostSteps(const Rules &rules, const State &state, Player player) {
  for (const Action &action : rules.roleOf(opponentOf(player)).actions)
    for (Assignment assignment : action.effect)
      if (rules.isCell(assignment.variable) && assignment.value == stoneOf(player))
        return endless;
  std::vector<Relation::Edge> steps;
  for (const Action &action : rules.roleOf(player).actions) {
    const std::optional<Relation::Edge> step = stepOf(rules, action, stoneOf(player));
    if (!step)
      return endless;
    steps.push_back(*step);
  }
  const IdVector<Cell, size_t> lengths = longestWalks(Relation(rules.numCells, steps));
  if (lengths.size() < rules.numCells)
    return endless;
  size_t total = 0;
  for (Cell cell : stonesOf(rules, state, player).list())
    total += lengths[cell];
  return total;
}

/// The time at which it is `player`'s turn after `count` of his moves.
size_t timeOfTurn(const Turns &turns, Player player, size_t count) {
  const size_t perCycle = llvm::count(turns.cycle, player);
  if (count == endless || perCycle == 0)
    return endless;
  const size_t wholeCycles = (count - std::min(count, turns.opening.size())) / perCycle;
  count -= wholeCycles * perCycle;
  size_t time = 0;
  while (turns.moverAt(time) != player || count-- > 0)
    ++time;
  return time + wholeCycles * turns.cycle.size();
}

size_t boundFromTheRules(const Question &question) {
  const Rules &rules = *question.rules;
  auto anybody = [&](NoMove noMove) {
    return llvm::any_of(rules.roles, [&](const Role &role) { return role.noMove == noMove; });
  };
  const Stock room(rules, question.state, noStone);
  const Stock stones(rules, question.state, anyStone);
  const size_t black = mostSteps(rules, question.state, Player::Black);
  const size_t white = mostSteps(rules, question.state, Player::White);
  const size_t actions = std::min({room.mostActions(), stones.mostActions(), black + white});
  const bool opensWithPass =
      question.firstMoves && question.firstMoves->back() == question.role().pass();
  const size_t resignations = anybody(NoMove::Resigns) ? 1 : 0;
  // After a whole round of passes nothing changes any more.
  if (!rules.hasFixedTurns())
    return actions >= endless        ? endless
           : anybody(NoMove::Passes) ? 1 + (actions + 1) * (rules.numTurns() + 1)
                                     : actions + resignations + (opensWithPass ? 1 : 0);
  const Turns turns = question.turns();
  if (anybody(NoMove::Passes) || opensWithPass) {
    const size_t wait = anybody(NoMove::Passes) ? turns.cycle.size() : 1;
    return actions >= endless ? endless : turns.opening.size() + 1 + (actions + 1) * wait;
  }
  return std::min({room.timeToRunOut(turns), stones.timeToRunOut(turns),
                   timeOfTurn(turns, Player::Black, black),
                   timeOfTurn(turns, Player::White, white)}) +
         resignations;
}

} // namespace

std::optional<size_t> boundOnLength(const Question &question) {
  const size_t bound = boundFromTheRules(question);
  return bound < endless ? std::optional(bound) : std::nullopt;
}

} // namespace gamec
