// Asks CaDiCaL for a pairing that takes a cell, or has a pair, in each of some sets.
#pragma once

#include "Search/Monotone/Pairings/OpponentSets.h"

#include <map>
#include <memory>

namespace CaDiCaL { // NOLINT(readability-identifier-naming)
class Solver;
}

namespace gamec::searching {

inline size_t numPairsIn(ArrayRef<Cell> set) { return set.size() * (set.size() - 1) / 2; }

class PairingFormula {
public:
  /// The opening is one of `openings`, if there is any.
  PairingFormula(size_t numCells, ArrayRef<Cell> openings);
  ~PairingFormula();

  size_t numPairs() const { return variables.size(); }

  /// Both add their work to `steps`.
  void requireBlocked(ArrayRef<Cell> set, uint64_t &steps);
  enum class Status : uint8_t { Open, Solved, Impossible };
  /// Goes on for a fixed number of conflicts.
  Status advance(uint64_t &steps);
  /// The formula must be solved.
  Pairing pairing() const;

private:
  int variableOf(Cell first, Cell second);
  /// Excludes `variable` and the others of a group, of which `anySoFar` is implied by each.
  void addExclusive(int variable, int &anySoFar);
  void addClause(ArrayRef<int> literals);

  std::unique_ptr<CaDiCaL::Solver> solver;
  int numVariables = 0;
  /// An opening is a cell that is paired with itself.
  std::map<std::pair<Cell, Cell>, int> variables;
  IdVector<Cell, int> isUsed;
};

} // namespace gamec::searching
