// Where a claim about a game with a rulebook needs no more proof.
#pragma once

#include "Certificate/Interpreter.h"
#include "Game/Verdict.h"

namespace gamec::checking {

class Horizon {
public:
  Horizon(const Interpreter &interpreter, Verdict verdict, size_t depth);

  /// Whether the step `done` holds.
  bool isSettled(const Position &position) const;

private:
  /// By the value that they are given, a number of variables; and last, all of them together.
  using Changes = SmallVector<size_t, valuesPerCell + 1>;

  void study(Player player);
  void closeFutures();
  size_t movesLeft(Player player, const Position &position) const;
  Changes changesLeft(const Position &position) const;
  /// The values that the test allows, and that its variable may still come to have.
  Values waysToPass(const Test &test, const Position &position) const;
  bool mayPass(ArrayRef<Test> tests, const Position &position, Changes left) const;
  bool mayReach(const Count &count, const Position &position, const Changes &left) const;
  bool mayMeetEnding(Player player, const Position &position, const Changes &left) const;
  bool mayGetStuck(Player player, const Position &position, size_t numChanges) const;
  bool mayHelpBlack(Player player, const Position &position) const;

  const Interpreter &interpreter;
  const Rules &rules;
  Verdict verdict;
  size_t depth;
  /// By player and time: the most moves that he has from then on.
  std::array<std::vector<size_t>, 2> movesFrom;
  /// By player: the most that one action makes.
  std::array<Changes, 2> mostChanges;
  /// By variable and by its value: those that it may ever have.
  IdVector<Variable, SmallVector<Values, valuesPerCell>> futures;
};

} // namespace gamec::checking
