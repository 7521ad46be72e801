// What a random test has really tried, so that one which skips its games cannot pass.
#pragma once

#include "Support/LLVM.h"

#include <map>
#include <mutex>

namespace gamec {

/// Counts for the final report, from any thread.
class Tally {
public:
  /// The least count of a value, in a hundred games. It is about half of the usual one.
  struct Floor {
    StringRef topic, value;
    size_t perHundredGames;
    /// For what is rarer than that.
    size_t inAll = 0;
  };

  void add(StringRef topic, const Twine &value, size_t count = 1);
  /// `tools/dev` shows these even if the test passes.
  void skip(const Twine &reason) { add("skipped", reason); }
  /// Prints the counts, and fails if one is below its floor.
  Error report(size_t numGames, ArrayRef<Floor> floors);

private:
  std::mutex mutex;
  std::map<std::string, std::map<std::string, size_t>> counts;
};

} // namespace gamec
