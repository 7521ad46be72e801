#include "Search/Gravity/ScoreTable.h"

namespace gamec::searching {

void ScoreTable::store(const Key &key, int least, int most, uint64_t steps) {
  const Entry fresh{key.low, static_cast<uint32_t>(key.high), static_cast<int8_t>(least),
                    static_cast<int8_t>(most),
                    static_cast<uint8_t>(64 - __builtin_clzll(steps | 1))};
  share(key, fresh, steps);
  place(fresh);
}

void ScoreTable::take(StringRef records) {
  forEachRecord<Entry>(records, [&](const Entry &entry) { place(entry); });
}

void ScoreTable::list(function_ref<void(StringRef)> emit) const {
  for (const Bucket &bucket : buckets)
    for (const Entry &entry : bucket.entries)
      if (entry.work != 0)
        emit(recordOf(entry));
}

void ScoreTable::place(const Entry &fresh) {
  std::array<Entry, ways> &entries = buckets[fresh.place & mask].entries;
  Entry *victim = entries.data();
  for (Entry &entry : entries) {
    if (entry.isFor({fresh.check, fresh.place})) {
      entry.least = std::max(entry.least, fresh.least);
      entry.most = std::min(entry.most, fresh.most);
      entry.work = std::max(entry.work, fresh.work);
      return;
    }
    victim = entry.work < victim->work ? &entry : victim;
  }
  *victim = fresh;
  // While it grows, the old buckets and the new ones exist together.
  constexpr size_t growth = 4;
  const size_t count = mask + 1;
  if (++numStored > count * ways / 2 && (growth + 1) * count * sizeof(Bucket) <= maxBytes)
    resize(growth * count);
}

void ScoreTable::resize(size_t count) {
  TableMemory<Bucket> fresh(count);
  for (const Bucket &bucket : buckets)
    for (size_t way = 0; way < ways; ++way)
      if (const Entry &entry = bucket.entries[way]; entry.work != 0)
        fresh[entry.place & (count - 1)].entries[way] = entry;
  buckets = std::move(fresh);
  mask = count - 1;
}

} // namespace gamec::searching
