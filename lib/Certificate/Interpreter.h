// The checker's own reading of the rules.
#pragma once

#include "Game/Question.h"

namespace gamec::checking {

struct Position {
  /// By variable. A byte each keeps the many positions of a proof small.
  SmallVector<uint8_t, 48> values;
  Value turn{};
  /// The moves made so far.
  uint32_t time = 0;
  std::optional<Outcome> outcome;

  Value operator[](Variable variable) const { return Value{values[indexOf(variable)]}; }
  bool allows(const Test &test) const { return test.allowed.has((*this)[test.variable]); }
  bool passes(ArrayRef<Test> tests) const {
    return llvm::all_of(tests, [&](const Test &test) { return allows(test); });
  }
  bool operator==(const Position &other) const {
    return time == other.time && turn == other.turn && outcome == other.outcome &&
           values == other.values;
  }
};

/// A legal move. It is the `rank`-th of that name, from 1.
struct NamedMove {
  Move move;
  StringRef name;
  unsigned rank;

  /// As a certificate writes it: `a2-b3`, `a2-b3/2`. A name with a `/` of its own has its rank too.
  std::string word() const;
};

/// Evaluates gates from the truth of their tests, each once. A count holds if enough inputs do and
/// `isCountPossible`, where it is given, agrees.
class GateValues {
public:
  GateValues(const Circuit &circuit, size_t numCells, function_ref<bool(const Test &)> isTrue,
             function_ref<bool(const Count &)> isCountPossible = {})
      : circuit(circuit), numCells(numCells), isTrue(isTrue), isCountPossible(isCountPossible) {}

  bool holds(Gate gate);

private:
  bool holds(const Count &count);
  bool holds(const GoalTest &asked) const;

  const Circuit &circuit;
  size_t numCells;
  function_ref<bool(const Test &)> isTrue;
  function_ref<bool(const Count &)> isCountPossible;
  GateMemo<bool> known;
};

class Interpreter {
public:
  /// None if a shape has too many placements to list.
  static std::optional<Interpreter> of(const Question &question);

  Position start() const;
  Player moverIn(const Position &position) const { return rules.moverAt(position.turn); }
  /// In a position with no outcome. There is at least one.
  std::vector<NamedMove> movesIn(const Position &position) const;
  Position after(const Position &position, Move move) const;

  const Question &question;
  const Rules &rules;
  /// That of the rules, with no shape in its goals.
  Circuit circuit;

private:
  explicit Interpreter(const Question &question)
      : question(question), rules(*question.rules), circuit(rules.circuit) {}
  std::optional<Outcome> judge(const Position &position, Player player) const;
  std::optional<Outcome> judgeIfStuck(const Position &position) const;

  /// By player and action: the first action of the same name, and of the same name and effect.
  std::array<IdVector<Move, std::pair<uint32_t, uint32_t>>, 2> firstAlike;
};

} // namespace gamec::checking
