#include "Search/General/MaskedRules.h"

#include "Analysis/RuleSymmetry.h"
#include "Game/Positional/View.h"
#include "Game/WinningSets.h"
#include "Search/Driver/Tuning.h"

#include <map>

namespace gamec::searching {
namespace {

class RoleMasker {
public:
  RoleMasker(const MaskedRules &masked, Player player, const Transitions &transitions)
      : masked(masked), rules(masked.rules), layout(masked.layout), player(player),
        transitions(transitions) {}

  MaskedRole run() && {
    const Role &source = rules.roleOf(player);
    role.pass = source.pass();
    role.deadEnd = deadEndOf(rules, player);
    for (const Action &action : source.actions)
      addAction(action);
    addAction({});
    for (const Ending &ending : source.endings)
      for (const Condition &one : ending.cases)
        addCaseOrItsSets(one, outcomeOf(ending.result, player));
    findTwins(source);
    countDisabled(source);
    return std::move(role);
  }

private:
  SmallVector<Mask> masksOf(ArrayRef<Test> tests) const {
    SmallVector<Mask> masks;
    for (const Test &test : tests) {
      const Variable variable = test.variable;
      Mask &mask = layout.partFor(variable, masks);
      mask.tested |= layout.allBitsOf(variable);
      mask.forbidden |= layout.allBitsOf(variable) & ~layout.bitsOf(variable, test.allowed);
      mask.fatal |= layout.bitsOf(variable, transitions.cutOff(test, bothPlayers));
      mask.forOwner |= layout.bitsOf(variable, transitions.cutOff(test, opponentOf(player)));
    }
    return masks;
  }

  void addAction(const Action &action) {
    SmallVector<Patch> patches;
    SmallVector<std::pair<Gate, Patch>> conditional;
    SmallVector<Gate> read{action.condition.guard};
    for (const auto &[variable, value, when] : action.effect) {
      read.push_back(when);
      if (variable == turnVariable)
        continue;
      Patch *patch = &layout.partFor(variable, patches);
      if (when != trueGate)
        patch = &conditional.emplace_back(when, Patch{patch->word}).second;
      patch->cleared |= layout.allBitsOf(variable);
      patch->set |= layout.bitsOf(variable, value);
    }
    llvm::erase_if(read, [](Gate gate) { return gate == trueGate; });
    role.tests.add(masksOf(action.condition.tests));
    role.guards.add(action.condition.guard);
    role.effects.add(patches);
    role.conditionalEffects.add(conditional);
    role.gatesRead.add(read);
    role.hasGates |= !read.empty();
    role.widestEffect = std::max(role.widestEffect, changesOf(rules, action).size());
  }

  /// Sets tell how far off a goal is, and are quicker to test while they are few.
  void addCaseOrItsSets(const Condition &one, Outcome outcome) {
    std::optional<Lists<Cell>> sets;
    if (const std::optional<Goal> goal = one.hasGuard() && expansionsLeft > 0
                                             ? goalOfGate(rules, one.guard, player)
                                             : std::nullopt) {
      --expansionsLeft;
      sets = minimalWinningSets(*goal, CellSet(rules.numCells),
                                {rules.numCells, tuning::mostSetsOfGoal, 1'000'000});
    }
    if (!sets)
      return addCase(one, outcome);
    for (const Condition &listed : casesOf(*sets, player, one.tests))
      addCase(listed, outcome);
  }

  void addCase(const Condition &one, Outcome outcome) {
    const SmallVector<Mask> masks = masksOf(one.tests);
    if (masked.start.rulesOut(masks))
      return;
    role.cases.push_back({outcome, one.guard});
    role.caseTests.add(masks);
    if (role.endOfFirstOutcome + 1 == role.cases.size() && outcome == role.cases[0].outcome)
      ++role.endOfFirstOutcome;
  }

  void findTwins(const Role &source) {
    llvm::StringMap<SmallVector<Move, 1>> byName;
    for (Move move : role.actions()) {
      const Action &action = source.actions[move];
      SmallVector<Move, 1> &namesakes = byName[action.name];
      SmallVector<Move> twins;
      llvm::copy_if(namesakes, std::back_inserter(twins),
                    [&](Move other) { return source.actions[other].effect == action.effect; });
      role.twins.add(twins);
      namesakes.push_back(move);
    }
  }

  /// For each value that a variable may be given, the most actions that this makes impossible.
  ByValue<size_t> disabledByValue(const Role &source) const {
    ByValue<size_t> disabled(rules);
    auto add = [&](const Test &test, size_t numActions) {
      for (Value value : rules.domainOf(test.variable).without(test.allowed))
        disabled.at(test.variable, value) += numActions;
    };
    std::map<Gate, size_t> numGuarded;
    for (const Action &action : source.actions) {
      ++numGuarded[action.condition.guard];
      for (const Test &test : action.condition.tests)
        add(test, 1);
    }
    for (const auto &[guard, numActions] : numGuarded)
      for (Gate gate : rules.circuit.coneOf(guard))
        if (const Test *test = rules.circuit.as<Test>(gate))
          add(*test, numActions);
    return disabled;
  }

  void countDisabled(const Role &source) {
    const ByValue<size_t> disabled = disabledByValue(source);
    for (const Role &movers : rules.roles) {
      for (const Action &action : movers.actions) {
        size_t total = 0;
        for (Assignment assignment : action.effect)
          if (assignment.variable != turnVariable)
            total += disabled.at(assignment.variable, assignment.value);
        role.mostDisabled = std::max(role.mostDisabled, total);
      }
    }
  }

  const MaskedRules &masked;
  const Rules &rules;
  const BitLayout &layout;
  Player player;
  const Transitions &transitions;
  MaskedRole role;
  unsigned expansionsLeft = tuning::mostExpandedGoals;
};

constexpr Value blackStone = stoneOf(Player::Black);

std::optional<Cell> firstBlackCellOf(const Rules &rules, const Condition &condition) {
  for (const Test &test : condition.tests)
    if (rules.isCell(test.variable) && test.allowed == blackStone)
      return cellOf(test.variable);
  return std::nullopt;
}

/// From each cell that a move gives to Black, to a cell that he must own for it. None unless there
/// always is one.
std::optional<Relation> originsOfStones(const Rules &rules) {
  std::vector<Relation::Edge> edges;
  for (Player player : bothPlayers) {
    for (const Action &action : rules.roleOf(player).actions) {
      for (Assignment assignment : action.effect) {
        if (!rules.isCell(assignment.variable) || assignment.value != blackStone)
          continue;
        const std::optional<Cell> origin = firstBlackCellOf(rules, action.condition);
        if (player == Player::White || !origin)
          return std::nullopt;
        edges.emplace_back(cellOf(assignment.variable), *origin);
      }
    }
  }
  return Relation(rules.numCells, edges);
}

std::vector<Board> approachesOf(const Rules &rules, const BitLayout &layout) {
  const std::optional<Relation> origins = originsOfStones(rules);
  if (!origins)
    return {};
  CellList ring;
  for (const Ending &ending : rules.roleOf(Player::Black).endings) {
    if (ending.result != Result::Win)
      continue;
    for (const Condition &one : ending.cases) {
      const std::optional<Cell> needed = firstBlackCellOf(rules, one);
      if (!needed)
        return {};
      ring.push_back(*needed);
    }
  }
  std::vector<Board> rings;
  CellSet reached(rules.numCells);
  while (!ring.empty() && rings.size() < tuning::mostApproachRings) {
    Board &bits = rings.emplace_back(layout.emptyBoard());
    for (Cell cell : std::exchange(ring, {})) {
      if (reached.contains(cell))
        continue;
      reached.insert(cell);
      layout.add(bits, variableOf(cell), blackStone);
      llvm::append_range(ring, (*origins)[cell]);
    }
  }
  return rings;
}

} // namespace

MaskedRules::MaskedRules(const Question &question, const Transitions &transitions)
    : question(question), rules(*question.rules), hasFixedTurns(rules.hasFixedTurns()),
      layout(rules), gates(maskCircuit(rules, layout, transitions)), start(layout.emptyBoard()),
      longest(std::min(never, longestPlay(question).value_or(never))),
      onlyBlackEndsForBlack(hasFixedTurns), plainCells(start), colorBlind(start),
      approaches(approachesOf(rules, layout)),
      symmetries(symmetriesOf(question, true, tuning::mostRuleSymmetries,
                              Work(tuning::ruleSymmetrySteps))),
      turns(question.turns()) {
  for (Variable variable : rules.variables.ids())
    layout.add(start, variable, question.state[variable]);
  for (Player player : bothPlayers) {
    const size_t index = indexOf(player);
    const MaskedRole &role = roles[index] = RoleMasker(*this, player, transitions).run();
    const auto favoursBlack = [](const auto &end) { return end.outcome == Outcome::BlackWins; };
    if ((role.deadEnd && favoursBlack(*role.deadEnd)) ||
        (player == Player::White && llvm::any_of(role.cases, favoursBlack)))
      onlyBlackEndsForBlack = false;
    for (size_t time = 0; time < turns.opening.size() + turns.cycle.size(); ++time) {
      movesBefore[index].push_back(moveEnds[index].size());
      if (turns.moverAt(time) == player)
        moveEnds[index].push_back(time + 1);
    }
  }
  findPlainCells();
  findColorBlindCells();
}

void MaskedRules::findPlainCells() {
  Board others = layout.emptyBoard();
  plainCells.fill(UINT64_MAX);
  for (Player player : bothPlayers) {
    const MaskedRole &role = roleOf(player);
    Board offered = layout.emptyBoard();
    for (Move move : role.actions()) {
      const Action &action = rules.roleOf(player).actions[move];
      (placementOf(rules, action, player) ? offered : others).include(role.testsOf(move));
      for (Gate gate : role.gatesRead[indexOf(move)])
        others.include(gates[gate].support);
      if (!placementOf(rules, action, player))
        for (const Change &change : changesOf(rules, action))
          layout.add(others, change.variable, rules.domainOf(change.variable));
    }
    for (uint32_t word = 0; word < others.numWords(); ++word)
      plainCells[word] &= offered[word] & ~others[word];
  }
}

void MaskedRules::findColorBlindCells() {
  CellSet blind = CellSet::all(rules.numCells);
  const auto note = [&](const Test &test) {
    if (rules.isCell(test.variable) && test.allowed != seenBy(Player::White, test.allowed))
      blind.erase(cellOf(test.variable));
  };
  for (const Role &role : rules.roles) {
    for (const Action &action : role.actions)
      llvm::for_each(action.condition.tests, note);
    for (const Ending &ending : role.endings)
      for (const Condition &one : ending.cases)
        llvm::for_each(one.tests, note);
  }
  for (Gate gate : rules.circuit.coneOf(rules.roots()))
    rules.circuit.visit(
        gate, note, [](const Count &) {},
        [&](const GoalTest &) { blind = CellSet(rules.numCells); });
  for (Cell cell : blind.list())
    layout.add(colorBlind, variableOf(cell), stoneOf(Player::White));
}

size_t MaskedRules::afterMoves(Player player, size_t time, size_t count) const {
  if (!hasFixedTurns)
    return std::min(never, time + count);
  const std::vector<uint32_t> &ends = moveEnds[indexOf(player)];
  const std::vector<uint32_t> &before = movesBefore[indexOf(player)];
  const size_t opening = turns.opening.size();
  const size_t phase = time < opening ? time : opening + (time - opening) % turns.cycle.size();
  const size_t last = before[phase] + count - 1;
  if (last < ends.size())
    return time - phase + ends[last];
  const size_t inOpening = before[opening];
  const size_t perCycle = ends.size() - inOpening;
  if (perCycle == 0)
    return never;
  return std::min(never, time - phase + ends[inOpening + (last - inOpening) % perCycle] +
                             (last - inOpening) / perCycle * turns.cycle.size());
}

} // namespace gamec::searching
