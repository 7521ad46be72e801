// One instance under one configuration, and the record of running it.
#pragma once

#include "Game/Verdict.h"
#include "Support/Json.h"

namespace gamec::bench {

struct Instance {
  /// The name is unique in its suite.
  std::string name;
  /// INPUT and the options that choose the question.
  std::vector<std::string> arguments;
  /// It covers the input file and its domain, so that an edited one is run again.
  std::string digest;
  Verdict expected = Verdict::Unknown;
};

/// A gamec other than the one beside gamec-bench, for which both are empty.
struct Compiler {
  std::string name;
  /// The path is absolute.
  std::string program;
};

struct Configuration {
  std::string encoding = "auto";
  int level = 1;
  std::vector<std::string> options;
  std::string preprocessor = "none";
  /// It may also be "search" for the built-in engine, or "none" to compile only.
  std::string solver = "none";
  /// The tools' part of name(). Plans of release 0.1.0 lack it, and mean the tools' stems.
  std::string toolNames = {};
  Compiler compiler = {};

  /// "ET -O1", or "old: ET -O1" with another compiler: what decides the formula's bytes.
  std::string formulaName() const;
  /// An example is "ET -O1 bloqqer+caqe".
  std::string name() const;
  /// "bloqqer+caqe", with each tool's name as `shorten` gives it.
  std::string joinTools(function_ref<StringRef(StringRef)> shorten) const;
  std::vector<std::string> compileArguments() const;
  bool usesQbfSolver() const { return solver != "none" && solver != "search"; }
};

struct Limits {
  double seconds = 60;
  /// Zero means no limit.
  int64_t memoryMiB = 0;
  /// Limit and report CPU time, which other load on the machine affects less.
  bool usesCpuClock = false;
};

struct Job {
  Instance instance;
  Configuration configuration;
  Limits limits;

  /// The same work has the same id, on any machine.
  std::string id() const;
};

struct Usage {
  double wallSeconds = 0;
  double cpuSeconds = 0;
  int64_t peakKiB = 0;
};

struct Record {
  enum class Status : uint8_t { Solved, Compiled, Timeout, Refused, Failed };

  Job job;
  Status status = Status::Failed;
  Verdict verdict = Verdict::Unknown;
  /// The compiler's or the solver's complaint.
  std::string problem;
  /// The passes found the answer, and the formula is a stand-in.
  bool decidedByCompiler = false;
  /// The formula is true for a no-win. This is not stored: the verdict is about the game.
  bool isReversed = false;
  int64_t variables = 0;
  int64_t clauses = 0;
  int64_t bytes = 0;
  Usage compile, solve;
  /// Maps each program to its version or the digest of its binary.
  std::map<std::string, std::string> versions;

  double secondsOf(const Usage &usage) const {
    return job.limits.usesCpuClock ? usage.cpuSeconds : usage.wallSeconds;
  }
  double seconds() const { return secondsOf(compile) + secondsOf(solve); }
  /// A job with no verdict counts as the whole time limit.
  double penalizedSeconds() const {
    return status == Status::Solved ? seconds() : job.limits.seconds;
  }
};

StringRef nameOf(Record::Status status);
/// Empty if the file cannot be read.
std::string digestOfFile(StringRef path);

llvm::json::Value toJSON(const Job &job);
llvm::json::Value toJSON(const Record &record);
bool fromJSON(const llvm::json::Value &value, Job &job, llvm::json::Path path);
bool fromJSON(const llvm::json::Value &value, Record &record, llvm::json::Path path);

} // namespace gamec::bench
