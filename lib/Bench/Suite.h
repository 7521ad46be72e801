// Suite files, described in docs/benchmarking.md.
#pragma once

#include "Bench/Inputs.h"

namespace gamec::bench {

struct SuiteOptions {
  /// What "$corpus" stands for.
  std::string corpus;
  std::optional<double> timeLimit;
  /// Each configuration is run with each of these too.
  std::vector<Compiler> compilers = {};
};

/// Reads the NAME=PROGRAM of each --gamec.
Expected<std::vector<Compiler>> parseCompilers(ArrayRef<std::string> values);

/// Keeps the jobs whose "instance configuration" matches a regular expression.
Error keepMatching(std::vector<Job> &jobs, StringRef pattern);

/// Every instance under every configuration. `suite` is a path or the name of a shipped suite.
Expected<Plan> loadSuite(StringRef suite, const SuiteOptions &options);

} // namespace gamec::bench
