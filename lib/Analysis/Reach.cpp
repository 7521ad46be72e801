#include "Analysis/Reach.h"

#include "Game/Model/Valuation.h"

namespace gamec {

Reach::Reach(const Question &question, Work work) : question(question), rules(*question.rules) {
  for (const VariableInfo &variable : rules.variables)
    firstFacts.push_back(firstFacts.back() + variable.numValues);
  constexpr size_t mostFactsForPairs = 128 * valuesPerCell;
  const bool withPairs = firstFacts.back() <= mostFactsForPairs;
  const size_t stepsPerAction = withPairs ? 4 * firstFacts.back() : 8;
  const size_t stepsPerLayer = (withPairs ? 100 : 1) * rules.variables.size() +
                               4 * rules.circuit.coneOf(rules.roots()).size();
  if (work.isLeft())
    layers.push_back(firstLayer(withPairs));
  for (size_t time = 0; time < question.depth; ++time) {
    const Role &role = rules.roleOf(question.moverAt(time));
    if (!work.spend(stepsPerLayer + stepsPerAction * role.actions.size() + role.size()))
      break;
    layers.push_back(nextLayer(time));
  }
}

Values Reach::valuesAmong(const Facts &facts, Variable variable) const {
  Values values;
  for (Value value : rules.domainOf(variable))
    if (facts[factOf(variable, value)])
      values = values | value;
  return values;
}

bool Reach::fits(const Facts &facts, ArrayRef<Test> tests) const {
  return llvm::all_of(tests, [&](const Test &test) {
    return valuesAmong(facts, test.variable).overlaps(test.allowed);
  });
}

Reach::Layer Reach::emptyLayer(bool withPairs) const {
  const Facts none(firstFacts.back());
  const Counts zeros(layers.empty() ? rules.widestDomain() : layers[0].most.size());
  return {none, std::vector<Facts>(withPairs ? none.size() : 0, none), zeros, zeros};
}

Reach::Layer Reach::firstLayer(bool withPairs) const {
  Layer layer = emptyLayer(withPairs);
  for (Variable variable : rules.variables.ids()) {
    layer.facts.set(factOf(variable, question.state[variable]));
    ++layer.most[indexOf(question.state[variable])];
  }
  std::fill(layer.companions.begin(), layer.companions.end(), layer.facts);
  return layer;
}

Reach::Layer Reach::nextLayer(size_t time) const {
  const Layer &before = layers[time];
  const Role &role = rules.roleOf(question.moverAt(time));
  const bool withPairs = !before.companions.empty();
  Layer after = role.noMove == NoMove::Passes ? before : emptyLayer(withPairs);
  for (Move move : movesAt(time)) {
    addEffect(before, role.actionOf(move), after);
    if (withPairs)
      addPairs(before, role.actionOf(move), after);
  }
  if (!withPairs)
    after.facts |= before.facts;
  return after;
}

void Reach::addEffect(const Layer &before, const Action &action, Layer &after) const {
  Counts most = before.most;
  Counts mostNew = before.mostNew;
  for (const Change &change : changesOf(rules, action)) {
    for (Value value : change.given) {
      ++most[indexOf(value)];
      ++mostNew[indexOf(value)];
      after.facts.set(factOf(change.variable, value));
    }
    if (const std::optional<Value> was = change.before.sole(); was && change.isCertain)
      --most[indexOf(*was)];
  }
  for (size_t value = 0; value < most.size(); ++value) {
    after.most[value] = std::max(after.most[value], most[value]);
    after.mostNew[value] = std::max(after.mostNew[value], mostNew[value]);
  }
}

void Reach::addPairs(const Layer &before, const Action &action, Layer &after) const {
  Facts kept = factsBeside(before, action.condition.tests);
  Facts made(kept.size());
  for (const Change &change : changesOf(rules, action)) {
    if (change.isCertain)
      kept.reset(firstFacts[indexOf(change.variable)], firstFacts[indexOf(change.variable) + 1]);
    for (Value value : change.given)
      made.set(factOf(change.variable, value));
  }
  Facts together;
  for (unsigned fact : kept.set_bits()) {
    together = before.companions[fact];
    together &= kept;
    (after.companions[fact] |= together) |= made;
  }
  for (unsigned fact : made.set_bits())
    (after.companions[fact] |= kept) |= made;
  after.facts |= kept;
}

Reach::Facts Reach::factsBeside(const Layer &layer, ArrayRef<Test> tests) const {
  Facts facts = layer.facts;
  Facts beside(facts.size());
  for (const Test &test : tests) {
    beside.reset();
    for (Value value : test.allowed)
      if (facts[factOf(test.variable, value)])
        beside |= layer.companions[factOf(test.variable, value)];
    facts &= beside;
  }
  return facts;
}

Values Reach::valuesAt(size_t time, Variable variable) const {
  return time < layers.size() ? valuesAmong(layers[time].facts, variable)
                              : rules.domainOf(variable);
}

bool Reach::hasEnough(const Layer &layer, ArrayRef<Test> tests) const {
  Counts left = layer.most;
  Counts leftNew = layer.mostNew;
  return llvm::all_of(tests, [&](const Test &test) {
    const std::optional<Value> value = test.allowed.sole();
    return !value || (--left[indexOf(*value)] >= 0 &&
                      (question.state[test.variable] == value || --leftNew[indexOf(*value)] >= 0));
  });
}

bool Reach::isPossible(size_t time, const Condition &condition) const {
  if (time < layers.size()) {
    const Layer &layer = layers[time];
    if (!fits(layer.facts, condition.tests) || !hasEnough(layer, condition.tests) ||
        (!layer.companions.empty() && !fits(factsBeside(layer, condition.tests), condition.tests)))
      return false;
  }
  auto possible = [&](Variable variable) { return valuesAt(time, variable); };
  return !condition.hasGuard() || Valuation(rules, possible).of(condition.guard) != Truth::False;
}

size_t Reach::mostStones(size_t time, Player player) const {
  if (time >= layers.size())
    return rules.numCells;
  return std::min<size_t>(rules.numCells, layers[time].most[indexOf(stoneOf(player))]);
}

MoveList Reach::movesAt(size_t time) const {
  if (time == 0 && question.firstMoves)
    return *question.firstMoves;
  const Role &role = rules.roleOf(question.moverAt(time));
  Valuation guards(rules, [&](Variable variable) { return valuesAt(time, variable); });
  MoveList moves;
  for (Move move : role.actions.ids())
    if (const Condition &condition = role.actions[move].condition;
        isPossible(time, {condition.tests}) && guards.of(condition.guard) != Truth::False)
      moves.push_back(move);
  return moves;
}

std::vector<MoveList> Reach::exclusiveGroups(size_t time, ArrayRef<Move> moves) const {
  constexpr size_t mostToCompare = 4096;
  const Role &role = rules.roleOf(question.moverAt(time));
  const bool canCompare =
      time < layers.size() && !layers[time].companions.empty() && moves.size() <= mostToCompare;
  std::vector<MoveList> groups;
  for (Move move : moves) {
    auto group = groups.end();
    if (canCompare) {
      const Facts beside = factsBeside(layers[time], role.actionOf(move).condition.tests);
      group = llvm::find_if(groups, [&](const MoveList &members) {
        return llvm::none_of(members, [&](Move member) {
          return fits(beside, role.actionOf(member).condition.tests);
        });
      });
    }
    (group == groups.end() ? groups.emplace_back() : *group).push_back(move);
  }
  return groups;
}

} // namespace gamec
