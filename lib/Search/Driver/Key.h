// Keys of positions have 128 bits, so that a collision is far less likely than a fault of the
// hardware.
#pragma once

#include "Analysis/Bits.h"
#include "Analysis/Scramble.h"

namespace gamec::searching {

/// The hash of a multiset is the sum of the hashes of its members.
struct Key {
  uint64_t low = 0;
  uint64_t high = 0;

  /// Things of different kinds take different salts.
  template <size_t Words>
  void add(const Bits<Words> &bits, uint64_t salt) {
    uint64_t first = (salt + 1) * 0x9e3779b97f4a7c15;
    uint64_t second = (salt + 1) * 0xc2b2ae3d27d4eb4f;
    for (uint64_t word : bits.words) {
      first = scramble(first + word);
      second = scramble(second ^ first);
    }
    low += first;
    high += second;
  }
  void add(uint64_t number, uint64_t salt) { add(Bits<1>{{number}}, salt); }
  void operator+=(const Key &other) { *this = {low + other.low, high + other.high}; }
  void operator-=(const Key &other) { *this = {low - other.low, high - other.high}; }
  bool operator==(const Key &other) const { return low == other.low && high == other.high; }
};

} // namespace gamec::searching
