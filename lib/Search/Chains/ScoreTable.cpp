#include "Search/Chains/ScoreTable.h"

#include "llvm/Support/ErrorHandling.h"

#include <cstdlib>
#include <cstring>
#include <sys/mman.h>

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
  for (size_t index = 0; index <= mask; ++index)
    for (const Entry &entry : buckets[index].entries)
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

void ScoreTable::Release::operator()(Bucket *memory) const { std::free(memory); }

void ScoreTable::resize(size_t count) {
  constexpr size_t hugePage = size_t{2} << 20;
  const size_t bytes = count * sizeof(Bucket);
  void *memory = std::aligned_alloc(bytes >= hugePage ? hugePage : alignof(Bucket), bytes);
  if (!memory)
    llvm::report_bad_alloc_error("no memory for the table of positions");
#ifdef MADV_HUGEPAGE
  // With small pages nearly every probe misses the TLB too.
  if (bytes >= hugePage)
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  std::memset(memory, 0, bytes);
  Buckets fresh(static_cast<Bucket *>(memory));
  for (size_t index = 0; buckets && index <= mask; ++index)
    for (size_t way = 0; way < ways; ++way)
      if (const Entry &entry = buckets[index].entries[way]; entry.work != 0)
        fresh[entry.place & (count - 1)].entries[way] = entry;
  buckets = std::move(fresh);
  mask = count - 1;
}

} // namespace gamec::searching
