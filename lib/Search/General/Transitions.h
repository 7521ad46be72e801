// Which values a variable can go on to take, whatever else holds.
#pragma once

#include "Game/Model/Rules.h"

namespace gamec::searching {

/// By variable and by value.
template <typename T>
class ByValue {
public:
  explicit ByValue(const Rules &rules)
      : width(rules.widestDomain()), entries(width * rules.variables.size()) {}
  T &at(Variable variable, Value value) { return entries[indexAt(variable, value)]; }
  T at(Variable variable, Value value) const { return entries[indexAt(variable, value)]; }

private:
  size_t indexAt(Variable variable, Value value) const {
    return width * indexOf(variable) + indexOf(value);
  }
  size_t width;
  std::vector<T> entries;
};

/// What single moves can make of each value of each variable.
class Transitions {
public:
  explicit Transitions(const Rules &rules)
      : rules(rules), steps{ByValue<Values>(rules), ByValue<Values>(rules)} {
    for (Player player : bothPlayers)
      for (const Action &action : rules.roleOf(player).actions)
        for (const Change &change : changesOf(rules, action))
          for (Value from : change.before) {
            Values &to = steps[indexOf(player)].at(change.variable, from);
            to = to | change.given;
          }
  }

  /// The values from which moves of `movers` cannot get to one that the test allows.
  Values cutOff(const Test &test, ArrayRef<Player> movers) const {
    Values left = rules.domainOf(test.variable).without(test.allowed);
    for (Values before; std::exchange(before, left) != left;)
      for (Value from : before)
        for (Player player : movers)
          if (!steps[indexOf(player)].at(test.variable, from).isSubsetOf(left))
            left = left.without(from);
    return left;
  }

private:
  const Rules &rules;
  std::array<ByValue<Values>, 2> steps;
};

} // namespace gamec::searching
