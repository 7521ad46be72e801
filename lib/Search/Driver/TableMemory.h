#pragma once

#include <cstddef>
#include <vector>

namespace gamec::searching {

/// Starts at a cache line. A large block asks for huge pages, since with small ones nearly every
/// probe of a table misses the TLB too.
void *allocateTable(size_t bytes);
void releaseTable(void *memory, size_t bytes);

template <typename Entry>
struct TableAllocator {
  using value_type = Entry;

  TableAllocator() = default;
  template <typename Other>
  TableAllocator(const TableAllocator<Other> &) {}

  Entry *allocate(size_t count) {
    return static_cast<Entry *>(allocateTable(count * sizeof(Entry)));
  }
  void deallocate(Entry *entries, size_t count) { releaseTable(entries, count * sizeof(Entry)); }
  bool operator==(const TableAllocator &) const { return true; }
  bool operator!=(const TableAllocator &) const { return false; }
};

template <typename Entry>
using TableMemory = std::vector<Entry, TableAllocator<Entry>>;

} // namespace gamec::searching
