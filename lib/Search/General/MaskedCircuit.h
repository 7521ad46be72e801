// A circuit on bit boards. The tests among a gate's inputs are counted a word at a time.
#pragma once

#include "Search/General/Board.h"
#include "Search/General/Transitions.h"

namespace gamec::searching {

/// Some tests among the inputs of a gate, all on different variables of one word.
struct CountedTests {
  uint32_t word = 0;
  uint64_t allowed = 0;
  /// All bits of their variables.
  uint64_t tested = 0;
  /// By truth: the values with which a test has it for good.
  std::array<uint64_t, 2> settling = {};
};

struct MaskedGate {
  int needed = 1;
  SmallVector<CountedTests, 1> tests;
  int numTests = 0;
  /// The most of its tests that are on one variable.
  int mostOnOne = 1;
  std::vector<Gate> others;
  const GoalTest *goal = nullptr;
  /// For a gate that a rule names: the variables on which it depends.
  SmallVector<Mask> support;
  /// For such a gate: the truth that more of the tests under it can get for good, if any can.
  std::optional<bool> settlesAs;
};

/// Only the gates that some rule depends on are filled in.
IdVector<Gate, MaskedGate> maskCircuit(const Rules &rules, const BitLayout &layout,
                                       const Transitions &transitions);

/// Evaluates a shared gate once for each board. Each thread needs its own.
class GateEvaluator {
public:
  GateEvaluator(const Rules &rules, const BitLayout &layout,
                const IdVector<Gate, MaskedGate> &gates)
      : rules(rules), layout(layout), gates(gates), board(layout.emptyBoard()),
        known(gates.size()) {}

  bool holds(Gate gate, const Board &on) {
    if (gate == trueGate)
      return true;
    turnTo(on);
    return holds(gate);
  }
  /// No fewer variables must change for the gate to hold.
  int distance(Gate gate, const Board &on) {
    turnTo(on);
    return distance(gate);
  }

  /// How many more of its inputs must hold for the gate to.
  int shortfall(Gate gate, const Board &on) {
    turnTo(on);
    const auto numHeld =
        llvm::count_if(gates[gate].others, [&](Gate other) { return holds(other); });
    return std::max(missingInputs(gates[gate]) - static_cast<int>(numHeld), 0);
  }

  /// Begins a round of calls to `includeUnsettled`, in which no gate is visited twice.
  void beginRound(const Board &on) {
    board = on;
    ++stamp;
  }
  /// Whether `root` fails for good. It may say no where it cannot tell quickly.
  bool isRuledOut(Gate root) { return gates[root].settlesAs == false && isSettled(root, false); }
  /// Adds the variables on which `root` still depends, where gates that have the truth `settlesAs`
  /// for good count as constants. Leaving out just one truth keeps a key exact: what is shown then
  /// proves that the other gates are not settled, on every board that shows the same.
  void includeUnsettled(Gate root, Board &variables) {
    if (const std::optional<bool> truth = gates[root].settlesAs)
      includeUnsettled(root, *truth, variables);
    else
      variables.include(gates[root].support);
  }

private:
  struct Known {
    uint64_t truthStamp = 0, distanceStamp = 0;
    /// By truth.
    std::array<uint64_t, 2> settledStamp = {}, includedStamp = {};
    std::array<bool, 2> isSettled = {};
    bool holds = false;
    int distance = 0;
  };

  void turnTo(const Board &next) {
    if (next == board)
      return;
    board = next;
    ++stamp;
  }
  int missingInputs(const MaskedGate &gate) const {
    int missing = gate.needed;
    for (const CountedTests &tests : gate.tests)
      missing -= __builtin_popcountll(board[tests.word] & tests.allowed);
    return missing;
  }
  bool holds(Gate gate);
  bool meets(const GoalTest &asked) const;
  int distance(Gate gate);
  bool isSettled(Gate gate, bool truth);
  void includeUnsettled(Gate gate, bool truth, Board &variables);

  const Rules &rules;
  const BitLayout &layout;
  const IdVector<Gate, MaskedGate> &gates;
  Board board;
  /// It counts the boards.
  uint64_t stamp = 1;
  IdVector<Gate, Known> known;
};

} // namespace gamec::searching
