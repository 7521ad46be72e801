// Lemmas of docs/certificate-format.md before they are written, since only those that the last one
// uses may be.
#pragma once

#include "Analysis/Bits.h"
#include "Search/Driver/ProofWriter.h"

namespace gamec::searching {

template <size_t Words>
class Derivation {
public:
  using Set = Bits<Words>;

  /// The checker will work out the same sets.
  struct Fact {
    uint32_t step;
    Set needs, carrier, gaps;
  };

  /// Its group grows from the first part, or else from the first stone.
  Fact join(ArrayRef<Fact> parts, const Set &stones) {
    if (parts.size() == 1 && stones.isWithin(parts[0].needs))
      return parts[0];
    Fact fact = merged(parts, stones);
    if (llvm::any_of(parts, [](const Fact &part) { return part.gaps.any(); }))
      fact.gaps = fact.carrier;
    return add("join", parts, listOf(stones - merged(parts, Set()).needs), fact);
  }

  Fact take(const Fact &part, unsigned cell) {
    const Set carrier = part.carrier | Set::of(cell);
    return add("take", part, Cell{cell}, {0, part.needs - carrier, carrier, carrier});
  }

  Fact either(ArrayRef<Fact> parts) {
    Fact fact = merged(parts, Set());
    fact.gaps = gapsOf(parts) & fact.carrier;
    return parts.size() == 1 ? parts[0] : add("either", parts, {}, fact);
  }

  /// `pairs` has each gap and then its guard.
  Fact guard(const Fact &part, ArrayRef<Cell> pairs) {
    Fact fact{0, part.needs, part.carrier, Set()};
    for (Cell cell : pairs)
      fact.carrier |= Set::of(indexOf(cell)) - fact.needs;
    return add("guard", part, pairs, fact);
  }

  Fact capture(const Fact &part, const Set &pair) {
    return add(
        "capture", part, listOf(pair),
        {0, part.needs - pair, part.carrier | pair, part.gaps.any() ? part.gaps | pair : Set()});
  }

  Fact dropDead(const Fact &part, ArrayRef<Cell> cells) {
    Fact fact = part;
    for (Cell cell : cells)
      for (Set *set : {&fact.needs, &fact.carrier, &fact.gaps})
        set->erase(indexOf(cell));
    return cells.empty() ? part : add("dead", part, cells, fact);
  }

  static Set gapsOf(ArrayRef<Fact> parts) {
    Set gaps = Set::all();
    for (const Fact &part : parts)
      gaps &= part.gaps;
    return gaps;
  }

  /// Drops the parts without which all gaps are still among `allowed`, the largest first.
  static void dropSpareParts(SmallVector<Fact> &parts, const Set &allowed) {
    llvm::stable_sort(parts,
                      [](auto &a, auto &b) { return a.carrier.count() < b.carrier.count(); });
    for (size_t index = parts.size(); index-- > 0 && parts.size() > 1;) {
      const ArrayRef<Fact> all = parts;
      if ((gapsOf(all.take_front(index)) & gapsOf(all.drop_front(index + 1))).isWithin(allowed))
        parts.erase(parts.begin() + index);
    }
  }

  /// Returns its number in the text.
  uint32_t write(uint32_t step, ProofWriter &text) {
    Step &own = steps[step];
    if (own.number == 0 && !text.isFull()) {
      for (uint32_t &part : own.parts)
        part = write(part, text);
      own.number = text.add(own.rule, own.parts, own.cells);
    }
    return own.number;
  }

private:
  struct Step {
    const char *rule;
    SmallVector<uint32_t, 2> parts;
    SmallVector<Cell, 2> cells;
    uint32_t number = 0;
  };

  static SmallVector<Cell> listOf(const Set &set) {
    SmallVector<Cell> cells;
    set.forEach([&](unsigned cell) { cells.push_back(Cell{cell}); });
    return cells;
  }

  static Fact merged(ArrayRef<Fact> parts, const Set &stones) {
    Fact fact{0, stones, Set(), Set()};
    for (const Fact &part : parts) {
      fact.needs |= part.needs;
      fact.carrier |= part.carrier;
    }
    fact.carrier -= fact.needs;
    return fact;
  }

  Fact add(const char *rule, ArrayRef<Fact> parts, ArrayRef<Cell> cells, Fact fact) {
    Step &step = steps.emplace_back(Step{rule, {}, {cells.begin(), cells.end()}});
    for (const Fact &part : parts)
      step.parts.push_back(part.step);
    fact.step = steps.size() - 1;
    return fact;
  }

  std::vector<Step> steps;
};

} // namespace gamec::searching
