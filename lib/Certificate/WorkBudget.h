#pragma once

#include <cstddef>
#include <cstdint>

namespace gamec::checking {

/// Bounds the time, the memory and the stack that listing sets may take.
struct WorkBudget {
  static constexpr size_t maxSetSize = 1000;
  int64_t steps = 4'000'000'000;

  bool spend(size_t count) { return (steps -= static_cast<int64_t>(count)) >= 0; }
  bool spendOnSet(size_t size) { return spend(400 + 20 * size); }
  bool allowsSize(size_t size) { return size < maxSetSize || spend(steps + 1); }
};

} // namespace gamec::checking
