// From a goal to the cases of a rulebook: its disjunctive form.
#pragma once

#include "Elaborate/Evaluator.h"

namespace gamec::elab {

using Cases = std::vector<rulebook::Case>;

enum class Symbolic : bool { Forbidden, Allowed };

/// The ways for `viewer` to meet `goal`. Where it is allowed, a goal of own stones that has too
/// many of them stays whole. Otherwise the goal must be listable.
Cases listCases(Evaluator &eval, const GoalValue &goal, Player viewer, Symbolic symbolic,
                StringRef where);

struct CaseBound {
  /// Roughly, and no more than a number that is too large to list.
  uint64_t count = 0;
  /// It has a path or the like, which is never listed.
  bool isSymbolic = false;
};
CaseBound mostCasesOf(const Goal &goal);

/// `size` counts tests and changes.
void requireSmallRulebook(uint64_t size, StringRef where);

} // namespace gamec::elab
