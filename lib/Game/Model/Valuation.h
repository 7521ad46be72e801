// Evaluates conditions where each variable has one of some values, in Kleene's three-valued logic.
// With one value for each, that is their truth in a state.
#pragma once

#include "Game/Model/Rules.h"

#include <functional>

namespace gamec {

/// Unknown does not promise that both truth values can occur.
enum class Truth : uint8_t { False, Unknown, True };

class Valuation {
public:
  /// What `possible` gives must not change while this is in use.
  Valuation(const Rules &rules, std::function<Values(Variable)> possible)
      : rules(rules), possible(std::move(possible)) {}
  Valuation(const Rules &rules, const State &state)
      : Valuation(rules, [&state](Variable variable) { return state.values[variable]; }) {}

  Truth of(const Test &test) const;
  Truth of(Gate gate);
  Truth of(const Condition &condition);
  bool holds(const Condition &condition) { return of(condition) == Truth::True; }
  bool mayHold(const Condition &condition) { return of(condition) != Truth::False; }

  /// A test of unknown truth on which an unknown gate depends. The gate asks for no goal.
  Test openTestOf(Gate gate);

private:
  Truth of(const Count &count);
  Truth of(const GoalTest &asked) const;

  const Rules &rules;
  const std::function<Values(Variable)> possible;
  GateMemo<Truth> memo;
};

} // namespace gamec
