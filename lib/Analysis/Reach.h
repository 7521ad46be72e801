// What can be on the board of a game with a rulebook after each number of moves, whatever they are.
//
// It follows which values each variable can have, how many can have each value, and on small
// boards which two can occur together (h^2, of Haslum and Geffner). So it finds that no stone
// floats in Connect Four, and that a lone piece is in one place. It may call the impossible
// possible.
#pragma once

#include "Analysis/Work.h"
#include "Game/Question.h"

namespace gamec {

class Reach {
public:
  /// At the times that `work` does not get to, all is possible. The order of turns is fixed.
  explicit Reach(const Question &question, Work work = Work(100'000'000));

  Values valuesAt(size_t time, Variable variable) const;
  bool isPossible(size_t time, const Condition &condition) const;
  size_t mostStones(size_t time, Player player) const;

  /// The mover's actions that may be possible. At time 0 the game's first moves, if it has any.
  MoveList movesAt(size_t time) const;

  /// `moves` in groups, of each of which at most one is possible in any position at that time.
  std::vector<MoveList> exclusiveGroups(size_t time, ArrayRef<Move> moves) const;

private:
  /// A fact is a variable with one of its values.
  using Facts = llvm::BitVector;
  /// By value.
  using Counts = SmallVector<int64_t, valuesPerCell>;
  struct Layer {
    Facts facts;
    /// For each fact, those that can hold beside it. Empty on a large board.
    std::vector<Facts> companions;
    /// The most variables that have a value, and that have it but did not at the start.
    Counts most, mostNew;
  };

  unsigned factOf(Variable variable, Value value) const {
    return firstFacts[indexOf(variable)] + indexOf(value);
  }
  Values valuesAmong(const Facts &facts, Variable variable) const;
  bool fits(const Facts &facts, ArrayRef<Test> tests) const;
  bool hasEnough(const Layer &layer, ArrayRef<Test> tests) const;
  /// The facts that can hold while the tests do.
  Facts factsBeside(const Layer &layer, ArrayRef<Test> tests) const;

  Layer emptyLayer(bool withPairs) const;
  Layer firstLayer(bool withPairs) const;
  Layer nextLayer(size_t time) const;
  void addEffect(const Layer &before, const Action &action, Layer &after) const;
  void addPairs(const Layer &before, const Action &action, Layer &after) const;

  const Question &question;
  const Rules &rules;
  /// By variable, and then the number of facts.
  std::vector<unsigned> firstFacts = {0};
  std::vector<Layer> layers;
};

} // namespace gamec
