// What the formulas of -O2 are told at every move. Each rule can be left out on its own.
#pragma once

#include <bitset>
#include <cstdint>

namespace gamec {

enum class FormulaRule : uint8_t {
  Threats,
  LiveSets,
  Twins,
  OwnDominance,
  OtherDominance,
  Symmetry,
  Openings,
  Pairing,
};

/// Which of the two formulas of -O2 is written. Solvers differ in which they finish sooner.
enum class FormulaShape : uint8_t {
  /// With every rule at every move, which a search by unit propagation makes good use of.
  Full,
  /// With few variables, of which a preprocessor can eliminate most.
  Compact,
};

struct Knowledge {
  bool has(FormulaRule rule) const { return !disabled[static_cast<size_t>(rule)]; }
  void disable(FormulaRule rule) { disabled.set(static_cast<size_t>(rule)); }

  /// Gates in place of variables and their clauses, for solvers that read circuits.
  bool asCircuit = false;
  /// Whether an analysis that finds the answer may put that in place of the game.
  bool mayDecide = true;
  std::bitset<16> disabled = {};
  FormulaShape shape = FormulaShape::Full;
};

} // namespace gamec
