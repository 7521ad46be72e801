#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <utility>

namespace gamec::searching {

/// What the threads of a search share with the one that watches them.
struct Signals {
  std::atomic<bool> stop{false};
  std::atomic<uint64_t> positions{0};
};

/// An allowance of work, in steps of a few nanoseconds. Counting steps and not time makes every
/// run take the same course.
class Budget {
public:
  static constexpr uint64_t unlimited = UINT64_MAX / 2;

  Budget(Signals &signals, uint64_t steps) : limit(steps), signals(signals) {}
  Budget(const Budget &) = delete;
  ~Budget() { signals.positions += positions; }

  /// Work done beyond the last allowance is paid for from this one.
  void renew(uint64_t steps) { limit = std::min(limit, spent) + steps; }
  void visit(uint64_t steps) {
    spent += steps;
    if (++positions == 64)
      signals.positions += std::exchange(positions, 0);
  }
  bool isExhausted() const { return spent > limit || signals.stop.load(std::memory_order_relaxed); }

  uint64_t spent = 0;
  uint64_t limit;

private:
  Signals &signals;
  uint64_t positions = 0;
};

} // namespace gamec::searching
