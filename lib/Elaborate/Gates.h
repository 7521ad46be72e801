// From the value of a condition to gates of the game's circuit.
#pragma once

#include "Elaborate/Evaluator.h"
#include "Game/Model/Circuit.h"

#include <map>

namespace gamec::elab {

/// Whether it has a path or the like, which stays a goal and so cannot be negated.
bool isSymbolic(const Goal &goal);

class GateMaker {
public:
  GateMaker(Evaluator &eval, CircuitBuilder &gates) : eval(eval), gates(gates) {}

  /// The gate that holds when `player` meets `goal`. Without `allowsGoals` it has only tests.
  Gate of(const Shared<GoalValue> &goal, Player player, bool allowsGoals, StringRef where);

private:
  // Each gives the gate for its being met or, if `isMet` is false, for its not being met.
  Gate ofValue(const Shared<GoalValue> &goal, bool isMet);
  Gate ofTest(ArrayRef<Cell> cells, Values allowed, bool isMet);
  Gate ofGoal(const Goal &goal, bool isMet);
  Gate ofTerm(const GoalTerm &term, bool isMet);
  Gate ofSets(const Lists<Cell> &sets, bool isMet);
  Gate ofCount(size_t count, size_t numParts, bool isMet, function_ref<Gate(size_t)> part);
  Gate asGoal(const GoalTerm &term, bool isMet);
  std::optional<Lists<Cell>> placementsOf(const ShapeGoal &shape);

  Evaluator &eval;
  CircuitBuilder &gates;
  /// By value, player, sign and whether goals are allowed. A `let` may serve every move.
  std::map<std::tuple<Shared<GoalValue>, Player, bool, bool>, Gate> made;

  // The condition in hand.
  Player player = Player::Black;
  bool allowsGoals = false;
  StringRef where;
};

} // namespace gamec::elab
