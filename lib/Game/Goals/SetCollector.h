#pragma once

#include "Game/WinningSets.h"

namespace gamec {

/// The effort of listing a goal and the goals inside it.
struct ListingEffort {
  size_t maxSets;
  uint64_t workLeft;
  /// The least `maxSets` that would have allowed all lists so far.
  size_t setsNeeded = 0;

  bool allows(const Lists<Cell> &sets) {
    constexpr size_t cellsPerSet = 64;
    setsNeeded =
        std::max({setsNeeded, sets.size(), (sets.flat().size() + cellsPerSet - 1) / cellsPerSet});
    return setsNeeded <= maxSets;
  }
  bool spend(uint64_t steps) { return spendFrom(workLeft, steps); }
};

/// Takes the winning sets of a goal's terms, and keeps what is missing of each.
class SetCollector {
public:
  SetCollector(const CellSet &owned, size_t maxSize, ListingEffort &effort)
      : owned(owned), maxSize(maxSize), effort(effort) {}

  /// False once there are too many.
  bool add(ArrayRef<Cell> cells);
  auto adder() {
    return [this](ArrayRef<Cell> cells) { return add(cells); };
  }
  /// The minimal sets of `goal`. None if the effort does not suffice.
  std::optional<Lists<Cell>> list(const Goal &goal) &&;

  const CellSet &owned;
  const size_t maxSize;
  ListingEffort &effort;

private:
  Lists<Cell> sets;
  CellList missing;
};

/// None if the sets cannot be listed within a fixed effort.
std::optional<CellSet> cellsOfMinimalSets(const Goal &goal, const CellSet &owned, size_t maxSize);

/// The fixed effort of finding the useful cells of one term.
constexpr uint64_t pruningWork = 20'000'000;

} // namespace gamec
