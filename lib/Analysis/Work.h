#pragma once

#include <cstddef>
#include <cstdint>

namespace gamec {

/// A fixed effort, in steps of a few nanoseconds. An analysis that runs out says less.
class Work {
public:
  explicit Work(int64_t steps = 20'000'000) : left(steps) {}
  bool spend(size_t steps) { return (left -= static_cast<int64_t>(steps)) > 0; }
  bool isLeft() const { return left > 0; }

private:
  int64_t left;
};

} // namespace gamec
