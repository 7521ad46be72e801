// Seeded positions, each asked about at its least winning depth and just below. Only counts of work
// decide which are kept, never a clock, so the same options give the same pairs.
#pragma once

#include "Bench/Openings.h"
#include "Compile/Pipeline.h"
#include "Game/Verdict.h"

namespace gamec::bench {

enum class InstanceFormat : uint8_t { GameIR, Pg };

struct PairOptions {
  uint64_t seed = 0;
  size_t numPairs = 0;
  size_t mostTries = 0;
  /// How many random moves an opening has.
  Range openings;
  /// The least winning depths that are wanted.
  Range depths;
  /// This limits the search of one position, as in SearchOptions.
  uint64_t mostSteps = 0;
  InstanceFormat format = InstanceFormat::GameIR;
  /// A pair is dropped if compiling with these decides either half.
  std::optional<CompileOptions> mustSurvive;
};

/// The text of an instance, and a certificate that the checker has accepted for that very text.
struct CertifiedInstance {
  Verdict verdict = Verdict::Unknown;
  size_t depth = 0;
  std::string file, text;
  std::string certificateFile, certificate;
};

struct Pair {
  std::vector<std::string> opening;
  /// The win, then the no-win.
  std::array<CertifiedInstance, 2> halves;
};

enum class TryResult : uint8_t { Kept, Ended, Duplicate, TooShort, NoWin, TooHard, Decided };

struct FoundPairs {
  std::vector<Pair> pairs;
  /// There is one for each try, in order.
  std::vector<TryResult> results;

  /// "40 tries: 10 kept, 2 duplicates, ..."
  std::string describeTries() const;
};

/// The schedule of `start` must cover an opening and the depth after it. An interrupt is an error.
Expected<FoundPairs> findPairs(const Question &start, const PairOptions &wanted,
                               unsigned parallelism);

} // namespace gamec::bench
