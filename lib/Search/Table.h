// The transposition table. Keys have 128 bits, so that a collision is far less likely than a fault
// of the hardware.
#pragma once

#include "Analysis/Bits.h"
#include "Analysis/Scramble.h"

#include <algorithm>
#include <vector>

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
  bool operator==(const Key &other) const { return low == other.low && high == other.high; }
};

/// Grows up to a bound, and then forgets what was cheapest to find.
template <typename Value>
class Table {
public:
  explicit Table(size_t maxBytes) : maxBytes(maxBytes), entries(16 * ways) {}

  /// Valid until the next store.
  const Value *find(const Key &key) const {
    const Entry *bucket = &entries[bucketOf(key)];
    for (size_t way = 0; way < ways; ++way)
      if (bucket[way].key == key && bucket[way].work != 0)
        return &bucket[way].value;
    return nullptr;
  }

  void store(const Key &key, const Value &value, uint64_t work) {
    // While it grows, the old entries and twice as many new ones exist together.
    if (2 * used > entries.size() && 3 * entries.size() * sizeof(Entry) <= maxBytes)
      grow();
    place({key, static_cast<uint32_t>(std::min<uint64_t>(work / 16 + 1, UINT32_MAX)), value});
  }

private:
  static constexpr size_t ways = 4;
  struct Entry {
    Key key;
    /// Zero in an empty entry.
    uint32_t work = 0;
    Value value{};
  };

  size_t bucketOf(const Key &key) const { return key.low * ways & (entries.size() - 1); }

  void place(const Entry &entry) {
    Entry *bucket = &entries[bucketOf(entry.key)];
    Entry *victim = bucket;
    for (Entry *slot = bucket; slot != bucket + ways; ++slot) {
      if (slot->key == entry.key && slot->work != 0) {
        slot->value = entry.value;
        slot->work = std::max(slot->work, entry.work);
        return;
      }
      if (slot->work < victim->work)
        victim = slot;
    }
    used += victim->work == 0 ? 1 : 0;
    *victim = entry;
  }

  void grow() {
    std::vector<Entry> old(2 * entries.size());
    old.swap(entries);
    used = 0;
    for (const Entry &entry : old)
      if (entry.work != 0)
        place(entry);
  }

  size_t maxBytes;
  std::vector<Entry> entries;
  size_t used = 0;
};

} // namespace gamec::searching
