#pragma once

#include "Analysis/Bits.h"

#include <memory>
#include <vector>

namespace gamec {

/// As Bits, for numbers of any size. Those from `quickCapacity` on are kept on the heap.
class WideBits {
public:
  static constexpr size_t quickCapacity = Bits<2>::capacity;

  WideBits() = default;
  WideBits(const WideBits &other) : low(other.low), high(copyOf(other.high)) {}
  WideBits(WideBits &&) = default;
  WideBits &operator=(const WideBits &other) { return *this = WideBits(other); }
  WideBits &operator=(WideBits &&) = default;

  static WideBits of(unsigned index) {
    WideBits bits;
    bits.insert(index);
    return bits;
  }
  bool contains(unsigned index) const {
    return index < quickCapacity ? low.contains(index) : highContains(index);
  }
  void insert(unsigned index) { index < quickCapacity ? low.insert(index) : insertHigh(index); }
  void erase(unsigned index) { *this -= of(index); }
  bool any() const { return low.any() || high; }
  unsigned count() const { return low.count() + (high ? countHigh() : 0); }
  /// The set must not be empty.
  unsigned first() const { return low.any() ? low.first() : firstHigh(); }
  template <typename Visit>
  void forEach(Visit visit) const {
    low.forEach(visit);
    for (size_t part = 0; high && part < high->size(); ++part)
      (*high)[part].forEach([&](unsigned index) { visit((part + 1) * quickCapacity + index); });
  }
  bool meets(const WideBits &other) const {
    return low.meets(other.low) || (high && other.high && (*this & other).any());
  }
  bool isWithin(const WideBits &other) const {
    return low.isWithin(other.low) && (!high || isHighWithin(other));
  }

  WideBits &operator|=(const WideBits &other) {
    low |= other.low;
    return other.high ? combineHigh(other, [](Part &a, const Part &b) { a |= b; }) : *this;
  }
  WideBits &operator&=(const WideBits &other) {
    low &= other.low;
    return high ? combineHigh(other, [](Part &a, const Part &b) { a &= b; }) : *this;
  }
  WideBits &operator-=(const WideBits &other) {
    low -= other.low;
    return high && other.high ? combineHigh(other, [](Part &a, const Part &b) { a -= b; }) : *this;
  }
  friend WideBits operator|(WideBits a, const WideBits &b) { return std::move(a |= b); }
  friend WideBits operator&(WideBits a, const WideBits &b) { return std::move(a &= b); }
  friend WideBits operator-(WideBits a, const WideBits &b) { return std::move(a -= b); }
  friend bool operator==(const WideBits &a, const WideBits &b) {
    return a.isWithin(b) && b.isWithin(a);
  }
  /// The order is total, but has no meaning.
  friend bool operator<(const WideBits &a, const WideBits &b) {
    return a.low == b.low ? b.high && (!a.high || *a.high < *b.high) : a.low < b.low;
  }

private:
  using Part = Bits<2>;
  using Parts = std::unique_ptr<std::vector<Part>>;

  static Parts copyOf(const Parts &parts) { return parts ? copyOf(*parts) : nullptr; }
  static Parts copyOf(const std::vector<Part> &parts);
  bool highContains(unsigned index) const;
  void insertHigh(unsigned index);
  unsigned countHigh() const;
  unsigned firstHigh() const;
  bool isHighWithin(const WideBits &other) const;
  WideBits &combineHigh(const WideBits &other, void (*combine)(Part &, const Part &));

  Part low;
  /// It is null, or its last part is not empty.
  Parts high;
};

} // namespace gamec
