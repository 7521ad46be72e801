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

struct Knowledge {
  bool has(FormulaRule rule) const { return !disabled[static_cast<size_t>(rule)]; }
  void disable(FormulaRule rule) { disabled.set(static_cast<size_t>(rule)); }

  /// Gates in place of variables and their clauses, for solvers that read circuits.
  bool asCircuit = false;
  /// Whether an analysis that finds the answer may put that in place of the game.
  bool mayDecide = true;
  std::bitset<16> disabled = {};
};

} // namespace gamec
