#include "Analysis/WideBits.h"

#include <gtest/gtest.h>

#include <bitset>
#include <random>

namespace gamec {
namespace {

using PlainBits = std::bitset<500>;

PlainBits plainOf(const WideBits &bits) {
  PlainBits plain;
  bits.forEach([&](unsigned index) { plain.set(index); });
  return plain;
}

TEST(WideBits, AgreesWithBitset) {
  std::mt19937 random(1);
  // Few numbers, on both sides of the parts' borders, so that sets often meet or are equal.
  const std::array<unsigned, 7> numbers{0, 127, 128, 255, 256, 384, 499};
  auto draw = [&](PlainBits &plain) {
    WideBits bits;
    for (unsigned count = random() % 5; count > 0; --count) {
      const unsigned number = numbers[random() % numbers.size()];
      bits.insert(number);
      plain.set(number);
    }
    return bits;
  };
  for (int round = 0; round < 3000; ++round) {
    PlainBits x, y;
    const WideBits a = draw(x), b = draw(y);
    ASSERT_EQ(plainOf(a | b), x | y);
    ASSERT_EQ(plainOf(a & b), x & y);
    ASSERT_EQ(plainOf(a - b), x & ~y);
    ASSERT_EQ((a - b).any(), (x & ~y).any());
    ASSERT_EQ(a.meets(b), (x & y).any());
    ASSERT_EQ(a.isWithin(b), (x & ~y).none());
    ASSERT_EQ(a == b, x == y);
    ASSERT_EQ((a < b) + (b < a), x == y ? 0 : 1);
    ASSERT_EQ(a.count(), x.count());
    ASSERT_EQ(a.contains(256), x.test(256));
    ASSERT_TRUE(!a.any() || (x.test(a.first()) && (x << (x.size() - a.first())).none()));
  }
}

} // namespace
} // namespace gamec
