#pragma once

#include <random>

namespace tiny::ruled {

/// The same throws with every standard library.
class Dice {
public:
  explicit Dice(uint32_t seed) : random(seed) {}

  int below(size_t bound) { return static_cast<int>(random() % bound); }
  int between(int least, int most) { return least + below(most - least + 1); }
  bool oneIn(int count) { return below(count) == 0; }
  template <typename T>
  T oneOf(std::initializer_list<T> choices) {
    return choices.begin()[below(choices.size())];
  }

private:
  std::mt19937 random;
};

} // namespace tiny::ruled
