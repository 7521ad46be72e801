#pragma once

#include <cstddef>
#include <cstdint>

namespace gamec {

/// A fixed effort, in steps of a few nanoseconds. An analysis that runs out says less.
class Work {
public:
  static constexpr int64_t usual = 20'000'000;

  explicit Work(int64_t steps = usual) : left(steps) {}
  bool spend(size_t steps) { return (left -= static_cast<int64_t>(steps)) > 0; }
  bool isLeft() const { return left > 0; }
  /// Gives `task` one of so many equal parts of what is left, and takes back what it has not used.
  template <typename Task>
  void lend(int64_t numParts, Task task) {
    Work part(left / numParts);
    left -= part.left;
    task(part);
    left += part.left;
  }

private:
  int64_t left;
};

} // namespace gamec
