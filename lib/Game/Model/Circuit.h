// The conditions of a game, as one circuit in which rules share what they have in common.
//
// It is in negation normal form: a leaf says which values a variable may have, and every other gate
// counts its inputs. So each gate is monotone in its inputs, and nothing needs to track a sign.
#pragma once

#include "Game/Goal.h"
#include "Game/Model/State.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringMap.h"

#include <memory>

namespace gamec {

enum class Gate : uint32_t {};
constexpr Gate trueGate{0};
constexpr Gate falseGate{1};

/// The variable has one of `allowed`, which are some but not all of its values.
struct Test {
  Variable variable;
  Values allowed;

  bool operator==(const Test &other) const {
    return variable == other.variable && allowed == other.allowed;
  }
};

/// At least `needed` of the inputs hold: one for "or", and all for "and". They are earlier gates.
struct Count {
  uint32_t needed;
  std::vector<Gate> inputs;

  bool needsAll() const { return needed == inputs.size(); }
};

/// The owner's stones meet the goal. Only his own endings ask that.
struct GoalTest {
  Player owner;
  std::shared_ptr<const Goal> goal;
};

class Circuit : public IdVector<Gate, std::variant<Test, Count, GoalTest>> {
public:
  Circuit() { assign({Count{0, {}}, Count{1, {}}}); }

  template <typename Kind>
  const Kind *as(Gate gate) const {
    return std::get_if<Kind>(&(*this)[gate]);
  }
  /// Calls the case that takes the gate's kind.
  template <typename... Cases>
  decltype(auto) visit(Gate gate, Cases... cases) const {
    return std::visit(Overloaded{cases...}, (*this)[gate]);
  }
  /// `roots` and all gates below them, each once and in increasing order.
  std::vector<Gate> coneOf(ArrayRef<Gate> roots) const;
};

/// Remembers a result for each gate, so that a walk takes a shared gate once.
template <typename Result>
class GateMemo {
public:
  template <typename Compute>
  Result get(Gate gate, Compute compute) {
    if (const auto found = known.find(indexOf(gate)); found != known.end())
      return found->second;
    Result result = compute();
    return known[indexOf(gate)] = std::move(result);
  }

private:
  llvm::DenseMap<uint32_t, Result> known;
};

/// Adds gates to a circuit. It folds constants, and makes no test or count twice.
class CircuitBuilder {
public:
  explicit CircuitBuilder(Circuit &circuit) : circuit(circuit) {}

  Gate test(Test test);
  Gate atLeast(size_t needed, ArrayRef<Gate> inputs);
  Gate all(ArrayRef<Gate> inputs) { return atLeast(inputs.size(), inputs); }
  Gate any(ArrayRef<Gate> inputs) { return atLeast(1, inputs); }
  Gate goal(Player owner, Goal goal);

  Circuit &circuit;

private:
  llvm::DenseMap<std::pair<uint32_t, uint64_t>, Gate> tests;
  llvm::StringMap<Gate> counts;
};

} // namespace gamec
