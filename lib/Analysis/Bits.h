#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace gamec {

/// A set of the numbers below 64 * Words.
template <size_t Words>
struct Bits {
  static constexpr size_t capacity = 64 * Words;
  std::array<uint64_t, Words> words{};

  static Bits of(unsigned index) {
    Bits bits;
    bits.insert(index);
    return bits;
  }
  static Bits all() {
    Bits bits;
    bits.words.fill(~uint64_t{0});
    return bits;
  }
  bool contains(unsigned index) const { return words[wordOf(index)] >> index % 64 & 1; }
  void insert(unsigned index) { words[wordOf(index)] |= uint64_t{1} << index % 64; }
  void erase(unsigned index) { words[wordOf(index)] &= ~(uint64_t{1} << index % 64); }
  bool any() const {
    uint64_t merged = 0;
    for (uint64_t word : words)
      merged |= word;
    return merged != 0;
  }
  unsigned count() const {
    unsigned total = 0;
    for (uint64_t word : words)
      total += __builtin_popcountll(word);
    return total;
  }
  /// The set must not be empty.
  unsigned first() const {
    size_t word = 0;
    while (word + 1 < Words && words[word] == 0)
      ++word;
    return 64 * word + __builtin_ctzll(words[word]);
  }
  template <typename Visit>
  void forEach(Visit visit) const {
    for (size_t word = 0; word < Words; ++word)
      for (uint64_t rest = words[word]; rest != 0; rest &= rest - 1)
        visit(static_cast<unsigned>(64 * word + __builtin_ctzll(rest)));
  }
  bool meets(const Bits &other) const { return (*this & other).any(); }
  bool isWithin(const Bits &other) const { return !(*this - other).any(); }

  Bits &operator|=(const Bits &other) {
    for (size_t word = 0; word < Words; ++word)
      words[word] |= other.words[word];
    return *this;
  }
  Bits &operator&=(const Bits &other) {
    for (size_t word = 0; word < Words; ++word)
      words[word] &= other.words[word];
    return *this;
  }
  Bits &operator-=(const Bits &other) {
    for (size_t word = 0; word < Words; ++word)
      words[word] &= ~other.words[word];
    return *this;
  }
  friend Bits operator|(Bits a, const Bits &b) { return a |= b; }
  friend Bits operator&(Bits a, const Bits &b) { return a &= b; }
  friend Bits operator-(Bits a, const Bits &b) { return a -= b; }
  friend bool operator==(const Bits &a, const Bits &b) { return !((a - b) | (b - a)).any(); }
  /// Compares them as binary numbers.
  friend bool operator<(const Bits &a, const Bits &b) {
    return std::lexicographical_compare(a.words.rbegin(), a.words.rend(), b.words.rbegin(),
                                        b.words.rend());
  }

private:
  static size_t wordOf(unsigned index) { return Words == 1 ? 0 : index / 64; }
};

} // namespace gamec
