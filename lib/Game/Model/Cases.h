// From gates to the conditions of actions and endings, and from those to lists of cases.
//
// A case with no guard is the easiest for every engine and encoding. But a short condition may have
// millions of them, so one is multiplied out only where that is cheap, or where a caller insists.
#pragma once

#include "Game/Question.h"
#include "Support/Limits.h"

namespace gamec {

using Cases = std::vector<Condition>;

class CaseLister {
public:
  /// It adds gates to the circuit of `rules`, which have their variables.
  explicit CaseLister(Rules &rules, uint64_t mostSize = limits::rulebookSize)
      : gates(rules.circuit), rules(rules), circuit(rules.circuit), sizeLeft(mostSize) {}

  /// The conditions of `player`'s actions that together stand for one that needs `gate`.
  Cases ofAction(Gate gate, Player player);
  /// The cases of an ending of `player`'s.
  Cases ofEnding(Gate gate, Player player);

  /// Multiplies `cases` out, whatever it costs. With `keepsGoals`, goals of own stones that would
  /// be long stay as guards. None once all calls together pass `mostSize`.
  std::optional<Cases> multiplyOut(ArrayRef<Condition> cases, Player player, bool keepsGoals);

  CircuitBuilder gates;

private:
  /// Bounds on a gate's disjunctive form.
  struct Extent {
    double numCases = 1;
    double testsPerCase = 1;
    /// By Player: whether it asks only for his stones.
    std::array<bool, 2> isGoalOf = {};
  };
  class Product;

  /// The gates that `gate` joins by "and", or by "or", at any depth.
  std::vector<Gate> operandsOf(Gate gate, bool isAnd) const;
  /// `gate` with the tests that it implies set apart. None if they show that it never holds.
  std::optional<Condition> conditionOf(Gate gate);
  std::optional<Tests> impliedBy(Gate gate);
  std::optional<Tests> impliedBy(const Count &count);
  Extent extentOf(Gate gate);
  double sizeOfProduct(const Condition &condition);

  const Rules &rules;
  const Circuit &circuit;
  GateMemo<std::optional<Tests>> implied;
  GateMemo<Extent> extents;
  uint64_t sizeLeft;
};

/// The same question with no guard in an action, and only goals of own stones as those of endings.
/// That is how rules were stored before they had gates. Fails where they pass `mostSize`.
Expected<Question> multipliedOut(Question question, uint64_t mostSize = limits::rulebookSize);

/// The words for rules that pass limits::rulebookSize.
std::string describeSizeLimit();

} // namespace gamec
