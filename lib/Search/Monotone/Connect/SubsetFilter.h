// The inner loop of the search for connections: which of a few sets have no cell of another.
#pragma once

#include "Analysis/Bits.h"

namespace gamec::searching {

constexpr size_t filterWidth = 32;

/// Bit i says that word i has no bit of `probe`. It uses the widest vectors that the processor has.
extern uint32_t (*const filterWords)(const uint64_t *words, uint64_t probe);

/// Stores a row of sets word by word.
template <size_t Words>
struct alignas(64) SubsetFilter {
  using Set = Bits<Words>;

  Set operator[](unsigned index) const {
    Set set;
    for (size_t word = 0; word < Words; ++word)
      set.words[word] = columns[word][index];
    return set;
  }
  void put(unsigned index, const Set &set) {
    for (size_t word = 0; word < Words; ++word)
      columns[word][index] = set.words[word];
  }

  /// Of the places in the mask `among`, those whose set does not meet `probe`.
  uint32_t apartFrom(const Set &probe, uint32_t among) const {
    for (size_t word = 0; word < Words; ++word)
      among &= filterWords(columns[word].data(), probe.words[word]);
    return among;
  }
  uint32_t within(const Set &cells, uint32_t among) const {
    return apartFrom(Set::all() - cells, among);
  }

  std::array<std::array<uint64_t, filterWidth>, Words> columns{};
};

template <typename Visit>
void forEachPlace(uint32_t mask, Visit visit) {
  for (; mask != 0; mask &= mask - 1)
    visit(static_cast<unsigned>(__builtin_ctz(mask)));
}

} // namespace gamec::searching
