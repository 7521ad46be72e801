// The files that jobs are made from, which no output may replace.
#pragma once

#include "Bench/Job.h"

namespace gamec::bench {

/// Jobs, and the files that list them: suites and tables of verdicts, by their absolute paths.
struct Plan {
  std::vector<Job> jobs;
  std::vector<std::string> sources;
};

/// Finding imports means parsing specs, and our peak memory counts towards that of every later job.
enum class Imports : uint8_t { Follow, Ignore };

/// Fails if one of `outputs` is a source of `plan`, an instance, a file that one imports, its
/// domain, a solver or its description.
Error refuseToOverwriteInputs(ArrayRef<std::string> outputs, const Plan &plan,
                              Imports imports = Imports::Follow);

/// The file of the domain, if `instance` is a BDDL problem.
std::optional<std::string> domainOf(const Instance &instance);

/// Fails if a new folder's name ends like a format, as in "family.zip".
Error checkFolderName(StringRef directory);

} // namespace gamec::bench
