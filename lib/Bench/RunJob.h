#pragma once

#include "Bench/Inputs.h"

namespace gamec::bench {

/// Compiles and solves, each as a process within the job's limits. None if it was interrupted.
Expected<std::optional<Record>> runJob(const Job &job);

/// Writes each different formula of the jobs that match `filter` into `directory`, with an
/// index.csv of their expected truth values and sizes.
Error exportFamily(const Plan &plan, StringRef filter, StringRef directory, bool asQcir,
                   unsigned parallelism);

} // namespace gamec::bench
