// The transposition table.
#pragma once

#include "Search/Driver/TableMemory.h"
#include "Search/Parallel/Job.h"

#include <algorithm>

namespace gamec::searching {

/// Grows up to a bound, and then forgets what was cheapest to find.
template <typename Value>
class Table final : PortableTable {
public:
  explicit Table(const Storage &storage)
      : PortableTable(storage), maxBytes(storage.bytes), entries(16 * ways) {
    restore();
  }

  /// The result is valid until the next store.
  const Value *find(const Key &key) const {
    const Entry *bucket = &entries[bucketOf(key)];
    for (size_t way = 0; way < ways; ++way)
      if (bucket[way].key == key && bucket[way].work != 0)
        return &bucket[way].value;
    return nullptr;
  }

  void store(const Key &key, const Value &value, uint64_t work) {
    const Entry entry{key, static_cast<uint32_t>(std::min<uint64_t>(work / 16 + 1, UINT32_MAX)),
                      value};
    if constexpr (isPortable)
      share(key, entry, work);
    place(entry);
  }

private:
  static constexpr size_t ways = 4;
  struct Entry {
    Key key;
    /// It is zero in an empty entry.
    uint32_t work = 0;
    Value value{};
  };

  static constexpr bool isPortable = std::is_trivially_copyable_v<Entry>;

  template <typename Compared>
  using Comparison = decltype(&Compared::knowsMoreThan);

  /// Another job's entry is a little old, and a value may say that it should not give way to that.
  bool knowsMoreThan(const Entry &entry) const {
    if constexpr (llvm::is_detected<Comparison, Value>::value)
      if (const Value *own = find(entry.key))
        return own->knowsMoreThan(entry.value);
    return false;
  }

  void take(StringRef records) override {
    if constexpr (isPortable)
      forEachRecord<Entry>(records, [&](const Entry &entry) {
        if (!knowsMoreThan(entry))
          place(entry);
      });
  }

  void list(function_ref<void(StringRef)> emit) const override {
    for (const Entry &entry : entries)
      if (isPortable && entry.work != 0)
        emit(recordOf(entry));
  }

  size_t bucketOf(const Key &key) const { return key.low * ways & (entries.size() - 1); }

  void place(const Entry &entry) {
    // While it grows, the old entries and twice as many new ones exist together.
    if (2 * used > entries.size() && 3 * entries.size() * sizeof(Entry) <= maxBytes)
      grow();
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
    TableMemory<Entry> old(2 * entries.size());
    old.swap(entries);
    used = 0;
    for (const Entry &entry : old)
      if (entry.work != 0)
        place(entry);
  }

  size_t maxBytes;
  TableMemory<Entry> entries;
  size_t used = 0;
};

} // namespace gamec::searching
