// A campaign as one Slurm job array.
#pragma once

#include "Bench/Campaign.h"

namespace gamec::bench {

struct SlurmOptions {
  /// They override what we would ask for.
  std::vector<std::string> sbatchOptions;
  /// The most tasks to run at once.
  std::optional<unsigned> parallelism;
  /// The most tasks to submit.
  std::optional<unsigned> arraySize;
};

/// Waits for the array of an earlier run, if that goes on; then submits the unfinished jobs, and
/// waits again. Ctrl-C cancels the array, and other signals leave it running.
Error runOnSlurm(const Campaign &campaign, const SlurmOptions &options);

} // namespace gamec::bench
