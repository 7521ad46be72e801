// Goals as lists of their minimal winning sets.
#pragma once

#include "Game/Goal.h"
#include "Support/Limits.h"

#include <optional>

namespace gamec {

/// Takes `steps` from `work`, and says whether there were so many.
inline bool spendFrom(uint64_t &work, uint64_t steps) {
  return std::exchange(work, work - std::min(steps, work)) >= steps;
}

struct ExpansionLimits {
  /// Sets with more cells than this are left out.
  size_t maxSize;
  size_t maxSets;
  /// Elementary steps, of a few nanoseconds each.
  uint64_t work;

  /// For a listing that must succeed: the limits of the manual.
  static ExpansionLimits utmost(size_t maxSize) {
    return {maxSize, limits::expandedSets, 200 * uint64_t{limits::expandedSets}};
  }
};

/// The minimal sets of cells that, added to `owned`, meet `goal`. None if a limit is passed first.
std::optional<Lists<Cell>> minimalWinningSets(const Goal &goal, const CellSet &owned,
                                              const ExpansionLimits &limits);

/// `sets` in their order, without repeats and without those that contain another. None if that
/// takes more than `work`, which is reduced by what was used.
std::optional<Lists<Cell>> minimalSets(const Lists<Cell> &sets, uint64_t &work);

} // namespace gamec
