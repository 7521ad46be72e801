#include "Tally.h"

#include "Support/Diagnostic.h"

namespace gamec {

void Tally::add(StringRef topic, const Twine &value, size_t count) {
  const std::scoped_lock lock(mutex);
  counts[topic.str()][value.str()] += count;
}

Error Tally::report(size_t numGames, ArrayRef<Floor> floors) {
  llvm::outs() << numGames << " games with no disagreement\n";
  for (const auto &[topic, values] : counts) {
    std::vector<std::pair<std::string, size_t>> sorted(values.begin(), values.end());
    llvm::sort(sorted, [](const auto &a, const auto &b) {
      return StringRef(a.first).compare_numeric(b.first) < 0;
    });
    StringRef separator = ": ";
    llvm::outs() << topic;
    for (const auto &[value, count] : sorted)
      llvm::outs() << std::exchange(separator, ", ") << value << " (" << count << ')';
    llvm::outs() << '\n';
  }
  // A few games, as when a failure is replayed, may be of any kind.
  const size_t numCounted = numGames - std::min<size_t>(numGames, 10);
  for (const auto &[topic, value, perHundredGames, inAll] : floors)
    if (const size_t count = counts[topic.str()][value.str()],
        least = std::max(inAll, numCounted * perHundredGames / 100);
        count < least)
      return makeError("too little was tried: " + topic + ": " + value + " (" + Twine(count) +
                       "), and the floor is " + Twine(least));
  return Error::success();
}

} // namespace gamec
