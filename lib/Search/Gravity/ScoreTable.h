// The transposition table of the search on columns, where memory sets the pace: a bucket is one
// cache line. It keeps 96 bits of a key.
#pragma once

#include "Search/Driver/TableMemory.h"
#include "Search/Parallel/Job.h"

namespace gamec::searching {

class ScoreTable final : PortableTable {
public:
  struct Entry {
    uint64_t check;
    uint32_t place;
    int8_t least;
    int8_t most;
    /// The logarithm of the steps that it took. Zero in an empty entry.
    uint8_t work;

    bool isFor(const Key &key) const {
      return check == key.low && place == static_cast<uint32_t>(key.high);
    }
  };

  explicit ScoreTable(const Storage &storage) : PortableTable(storage), maxBytes(storage.bytes) {
    resize(64);
    restore();
  }

  void prefetch(const Key &key) const { __builtin_prefetch(&buckets[key.high & mask]); }

  /// The result is valid until the next store.
  const Entry *find(const Key &key) const {
    for (const Entry &entry : buckets[key.high & mask].entries)
      if (entry.isFor(key))
        return &entry;
    return nullptr;
  }

  /// Notes that the score is from `least` to `most`.
  void store(const Key &key, int least, int most, uint64_t steps);

private:
  static constexpr size_t ways = 4;
  struct alignas(64) Bucket {
    std::array<Entry, ways> entries;
  };

  void take(StringRef records) override;
  void list(function_ref<void(StringRef)> emit) const override;
  void place(const Entry &fresh);
  void resize(size_t count);

  size_t maxBytes;
  TableMemory<Bucket> buckets;
  size_t mask = 0;
  size_t numStored = 0;
};

} // namespace gamec::searching
