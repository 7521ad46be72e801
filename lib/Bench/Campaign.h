// A campaign is a folder: `plan.json` lists its jobs, and `records/` has a file for each finished
// one. A record appears whole or not at all, so a campaign can be killed at any moment and resumed.
#pragma once

#include "Bench/Inputs.h"

namespace gamec::bench {

class Campaign : public Plan {
public:
  /// What the folder holds beside the records.
  enum class File : uint8_t { Plan, Lock, Claims, SlurmScript, SlurmId, SlurmLog, SbatchLog };

  /// Makes the folder if need be, and holds it against other runs until the process ends.
  static Expected<Campaign> start(StringRef directory, Plan plan);
  static Expected<Campaign> open(StringRef directory);

  /// Runs the unfinished jobs whose index is `shard` modulo `numShards`.
  Error run(unsigned parallelism, size_t shard = 0, size_t numShards = 1) const;
  /// Drops the records of failed and refused jobs, so that they run again.
  Error forgetFailures() const;

  bool isFinished(const Job &job) const;
  size_t numUnfinished() const;
  std::string describeUnfinished() const;
  /// Gives the records of the plan's jobs, in its order and with its expected verdicts.
  Expected<std::vector<Record>> records() const;
  Error store(const Record &record) const;
  /// The totals, and the first few different complaints.
  Error printSummary() const;

  static StringRef nameOf(File file);
  std::string pathOf(File file) const { return directory + "/" + nameOf(file).str(); }
  /// Fails if `output` is a file of the campaign, or one that it is made from.
  Error refuseToOverwrite(StringRef output) const;
  /// Before `start`: fails if the campaign's files would replace somebody else's.
  Error checkFolder() const;

  std::string directory;

private:
  /// Lists the files that exist or may come to exist, records included.
  std::vector<std::string> ownFiles() const;
  Error lock() const;
  std::string recordPath(const Job &job) const;
  /// None if it was interrupted, or if another process did it.
  Expected<std::optional<Record>> runOnce(const Job &job) const;
};

/// Draws the progress bar, if standard error is a terminal.
void drawProgress(size_t done, size_t total);
void eraseProgress();

/// One campaign in `directory` with the jobs and records of all `sources`.
Error mergeCampaigns(ArrayRef<std::string> sources, StringRef directory);

/// Fails if two records disagree on an instance, or one contradicts the expected verdict.
Error checkVerdicts(ArrayRef<Record> records);

} // namespace gamec::bench
