#pragma once

#include "Bench/Job.h"

namespace gamec::bench {

/// Compiles and solves, each as a process within the job's limits. None if it was interrupted.
Expected<std::optional<Record>> runJob(const Job &job);

/// Writes each different formula of `jobs` into `directory`, with an index.csv of their expected
/// truth values and sizes.
Error exportFamily(ArrayRef<Job> jobs, StringRef directory, bool asQcir, unsigned parallelism);

} // namespace gamec::bench
