#include "Certificate/Interpreter.h"

#include "Certificate/Goals.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec::checking {

std::string NamedMove::word() const {
  return rank > 1 || name.contains('/') ? (name + "/" + Twine(rank)).str() : name.str();
}

bool GateValues::holds(const Count &count) {
  size_t missing = count.needed;
  for (ArrayRef<Gate> left = count.inputs; missing > 0 && missing <= left.size();
       left = left.drop_front())
    missing -= holds(left.front()) ? 1 : 0;
  return missing == 0 && (!isCountPossible || isCountPossible(count));
}

bool GateValues::holds(const GoalTest &asked) const {
  CellSet owned(numCells);
  for (Cell cell : IdRange<Cell>(numCells))
    if (isTrue({variableOf(cell), stoneOf(asked.owner)}))
      owned.insert(cell);
  return isMet(*asked.goal, owned);
}

bool GateValues::holds(Gate gate) {
  return gate == trueGate ||
         circuit.visit(
             gate, [&](const Test &test) { return isTrue(test); },
             [&](const auto &kind) { return known.get(gate, [&] { return holds(kind); }); });
}

namespace {

/// The truth of conditions in one position.
class Truths {
public:
  Truths(const Interpreter &interpreter, const Position &position)
      : position(position), gates(interpreter.circuit, interpreter.rules.numCells, *this) {}
  Truths(const Truths &) = delete;

  bool operator()(const Test &test) const { return position.allows(test); }
  bool holds(Gate gate) { return gates.holds(gate); }
  bool holds(const Condition &condition) {
    return position.passes(condition.tests) && holds(condition.guard);
  }

private:
  const Position &position;
  GateValues gates;
};

IdVector<Move, std::pair<uint32_t, uint32_t>> findFirstAlike(const Role &role) {
  llvm::StringMap<uint32_t> first;
  IdVector<Move, std::pair<uint32_t, uint32_t>> result;
  for (const Action &action : role.actions) {
    auto firstWith = [&](StringRef key) {
      return first.try_emplace(key, result.size()).first->second;
    };
    std::string whole = action.name;
    for (const auto &[variable, value, when] : action.effect)
      for (uint32_t number : {indexOf(variable), indexOf(value), indexOf(when)})
        whole += ' ' + std::to_string(number);
    result.emplace_back(firstWith(action.name), firstWith(whole + ' '));
  }
  return result;
}

} // namespace

std::optional<Interpreter> Interpreter::of(const Question &question) {
  Interpreter interpreter(question);
  for (auto &gate : interpreter.circuit) {
    auto *asked = std::get_if<GoalTest>(&gate);
    if (!asked)
      continue;
    std::optional<Goal> listed = withoutShapes(*asked->goal, CellSet::all(question.numCells()));
    if (!listed)
      return std::nullopt;
    asked->goal = std::make_shared<const Goal>(std::move(*listed));
  }
  for (Player player : bothPlayers)
    interpreter.firstAlike[indexOf(player)] = findFirstAlike(interpreter.rules.roleOf(player));
  return interpreter;
}

Position Interpreter::start() const {
  Position position;
  for (Value value : question.state.values)
    position.values.push_back(indexOf(value));
  position.turn = question.state.turn;
  position.outcome = question.state.outcome || question.firstMoves ? question.state.outcome
                                                                   : judgeIfStuck(position);
  return position;
}

std::vector<NamedMove> Interpreter::movesIn(const Position &position) const {
  const Player mover = moverIn(position);
  const Role &role = rules.roleOf(mover);
  const bool isRestricted = position.time == 0 && question.firstMoves;
  auto isListed = [&](Move move) {
    return std::binary_search(question.firstMoves->begin(), question.firstMoves->end(), move);
  };
  Truths truths(*this, position);
  llvm::SmallDenseSet<uint32_t, 64> effects;
  llvm::SmallDenseMap<uint32_t, unsigned, 64> ranks;
  std::vector<NamedMove> moves;
  for (Move move : role.actions.ids()) {
    const auto [name, effect] = firstAlike[indexOf(mover)][move];
    if (!truths.holds(role.actions[move].condition) || !effects.insert(effect).second)
      continue;
    const unsigned rank = ++ranks[name];
    if (!isRestricted || isListed(move))
      moves.push_back({move, role.actions[move].name, rank});
  }
  if (isRestricted ? isListed(role.pass()) : moves.empty() && role.noMove == NoMove::Passes) {
    unsigned rank = 1;
    for (const NamedMove &move : moves)
      rank = move.name == "pass" ? move.rank + 1 : rank;
    moves.push_back({role.pass(), "pass", rank});
  }
  if (moves.empty())
    moves.push_back({role.resignation(), "resign", 1});
  return moves;
}

Position Interpreter::after(const Position &position, Move move) const {
  const Player mover = moverIn(position);
  const Role &role = rules.roleOf(mover);
  Truths truths(*this, position);
  Position next = position;
  ++next.time;
  next.turn = rules.turnAfter(position.turn);
  std::optional<Variable> lastSet;
  for (const auto &[variable, value, when] : role.actionOf(move).effect) {
    if (variable == lastSet || !truths.holds(when))
      continue;
    lastSet = variable;
    if (variable == turnVariable)
      next.turn = value;
    else
      next.values[indexOf(variable)] = indexOf(value);
  }
  next.outcome = move == role.resignation() ? winFor(opponentOf(mover)) : judge(next, mover);
  if (!next.outcome)
    next.outcome = judgeIfStuck(next);
  return next;
}

std::optional<Outcome> Interpreter::judge(const Position &position, Player player) const {
  Truths truths(*this, position);
  for (const Ending &ending : rules.roleOf(player).endings)
    for (const Condition &one : ending.cases)
      if (truths.holds(one))
        return outcomeOf(ending.result, player);
  return std::nullopt;
}

std::optional<Outcome> Interpreter::judgeIfStuck(const Position &position) const {
  const Player mover = moverIn(position);
  const Role &role = rules.roleOf(mover);
  Truths truths(*this, position);
  auto isPossible = [&](const Action &action) { return truths.holds(action.condition); };
  if (role.noMove == NoMove::Passes || role.noMove == NoMove::Resigns ||
      llvm::any_of(role.actions, isPossible))
    return std::nullopt;
  if (role.noMove == NoMove::Draws)
    return Outcome::Draw;
  return winFor(role.noMove == NoMove::Wins ? mover : opponentOf(mover));
}

} // namespace gamec::checking
